package dev.jaggy.golden;

import dev.jaggy.compare.Cause;
import dev.jaggy.compare.CauseFinder;
import dev.jaggy.compare.ChangeSources;
import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.LineChoices;
import dev.jaggy.compare.LineChoices.Freedom;
import dev.jaggy.compare.Tolerance;
import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.image.encode.PpmWriter;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.report.Result;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A scene, and another program's image of it.
 *
 * @param anyTie whether either pixel is right at each tie of a thin line
 */
public record ScenePair(SceneWriter expected, Path actual, boolean anyTie) {
  public Result compare(ImageMatcher matcher, @Nullable Path diffFile) {
    try {
      Samples image = ImageDecoder.read(actual);
      // An image that cannot hold alpha is held against the scene on white.
      BufferedImage drawn =
          image.hasAlpha() ? expected.image() : GoldenFile.flattened(expected.image());
      Comparison plain = new Comparison(new Samples(drawn), image, matcher.tolerance());
      Comparison comparison =
          anyTie && plain.difference().count() > 0 && hasChoices(plain)
              ? nearest(
                  plain, choices(plain, EnumSet.of(Freedom.TIES), plain.actual(), matcher), matcher)
              : plain;
      ImagePair.writeDiff(comparison, diffFile);
      return matcher.match(
          actual.toString(),
          comparison,
          changed -> ChangeSources.of(expected, changed),
          changed -> cause(plain, matcher));
    } catch (IOException | UncheckedIOException | OutOfMemoryError e) {
      return ImageMatcher.error(actual.toString(), e);
    }
  }

  private @Nullable Cause cause(Comparison plain, ImageMatcher matcher) {
    if (!anyTie && isExplained(plain, EnumSet.of(Freedom.TIES), matcher)) {
      return new Cause(Cause.Kind.TIE_RULE, null);
    }
    Set<Freedom> ends = anyTie ? EnumSet.allOf(Freedom.class) : EnumSet.of(Freedom.END_POINTS);
    if (isExplained(plain, ends, matcher)) {
      return new Cause(Cause.Kind.END_POINTS, null);
    }
    return anyTie && expected.scene().figure() == null
        ? CauseFinder.underAnyTie(
            plain, target -> choices(plain, EnumSet.of(Freedom.TIES), target, matcher))
        : CauseFinder.of(plain);
  }

  private LineChoices choices(
      Comparison plain, Set<Freedom> freedoms, Samples target, ImageMatcher matcher) {
    IntUnaryOperator finish = plain.actual().hasAlpha() ? color -> color : PpmWriter::onWhite;
    return new LineChoices(
        expected.scene(), freedoms, target, finish, matcher.tolerance().channel());
  }

  /** A figure has no ties to choose, and no choice changes a size. */
  private boolean hasChoices(Comparison plain) {
    return plain.difference().isSameSize() && expected.scene().figure() == null;
  }

  /** Whether these freedoms allow exactly the actual image. */
  private boolean isExplained(Comparison plain, Set<Freedom> freedoms, ImageMatcher matcher) {
    if (!hasChoices(plain)) {
      return false;
    }
    LineChoices choices = choices(plain, freedoms, plain.actual(), matcher);
    // The search is slow, and hopeless if a pixel differs that no choice decides.
    boolean[] hopeless = {false};
    plain.forEachChanged((x, y) -> hopeless[0] |= !choices.decides(x, y));
    return !hopeless[0] && nearest(plain, choices, matcher).difference().isWithin(Tolerance.EXACT);
  }

  /** The comparison with the allowed picture that is nearest to the actual one. */
  private static Comparison nearest(Comparison plain, LineChoices choices, ImageMatcher matcher) {
    BufferedImage image = plain.expected().toArgb();
    choices.applyTo(image);
    return new Comparison(new Samples(image), plain.actual(), matcher.tolerance());
  }
}
