package dev.jaggy.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jaggy.compare.CauseFinder;
import dev.jaggy.compare.Comparison;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.SafeFile;
import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.image.encode.PpmWriter;
import dev.jaggy.output.Encoding;
import dev.jaggy.output.Format;
import dev.jaggy.report.Result;
import dev.jaggy.sheet.FittedTikz;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** One golden file, which need not exist yet. */
public record GoldenFile(String name, Path file, Format format) {
  public static final Set<Format> FORMATS =
      Collections.unmodifiableSet(EnumSet.of(Format.PNG, Format.PPM, Format.SVG, Format.TEX));

  private static final int BYTES_SNIFFED = 256;
  private static final int CHARACTERS_QUOTED = 200;

  public Result check(Actual actual, ImageMatcher matcher) throws IOException {
    if (!Files.exists(file)) {
      String message = Printable.line("there is no file " + file);
      return shown(Result.of(name, Result.Status.MISSING, message), actual, matcher);
    }
    Samples expected;
    try {
      if (format.isText()) {
        return checkText(actual, matcher);
      }
      if (hasSameBytes(actual)) {
        return Result.of(name, Result.Status.SAME, "");
      }
      expected = ImageDecoder.read(file);
    } catch (IOException e) {
      IOException failure = e instanceof FileSystemException ? Failures.reading(file, e) : e;
      return shown(ImageMatcher.error(name, failure), actual, matcher);
    }
    Samples found =
        format == Format.PPM ? new Samples(flattened(actual.image())) : actual.samples();
    Comparison comparison = new Comparison(expected, found, matcher.tolerance());
    return matcher.match(name, comparison, actual::sources, CauseFinder::of);
  }

  /** Writes the golden, in the variant of its format that it has now. */
  public void record(Actual actual) throws IOException {
    Encoding encoding = encoding();
    SafeFile.write(file, out -> actual.writeTo(out, encoding));
  }

  private Encoding encoding() throws IOException {
    if ((format != Format.PPM && format != Format.TEX)
        || !Files.isRegularFile(file)
        || !Files.isReadable(file)) {
      return Encoding.usual(format);
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(BYTES_SNIFFED), ISO_8859_1);
      PpmWriter.Kind ppm = start.startsWith("P3") ? PpmWriter.Kind.PLAIN : PpmWriter.Kind.RAW;
      if (start.contains("\\documentclass")) {
        return new Encoding(format, ppm, Encoding.TexForm.STANDALONE);
      }
      boolean bare = start.contains("\\begin{tikzpicture}") && !start.contains(FittedTikz.SIGN);
      return new Encoding(format, ppm, bare ? Encoding.TexForm.BARE : Encoding.TexForm.FITTED);
    }
  }

  /** Equal bytes are equal pixels, so an unchanged golden is never decoded, however large. */
  private boolean hasSameBytes(Actual actual) throws IOException {
    try (InputStream golden = Files.newInputStream(file)) {
      MatchingStream comparer = new MatchingStream(golden);
      actual.writeTo(comparer, encoding());
      return comparer.matchedAll();
    }
  }

  private Result checkText(Actual actual, ImageMatcher matcher) throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    actual.writeTo(written, encoding());
    String[] expected = new String(Files.readAllBytes(file), UTF_8).lines().toArray(String[]::new);
    String[] found = written.toString(UTF_8).lines().toArray(String[]::new);
    int line = Arrays.mismatch(expected, found);
    if (line < 0) {
      return Result.of(name, Result.Status.SAME, "");
    }
    if (expected.length > 0 && expected[0].startsWith(ImageDecoder.LFS_POINTER)) {
      throw Failures.reading(file, new IOException(ImageDecoder.LFS_ADVICE));
    }
    String message =
        "the text first differs on line %s\nexpected: %s\nactual:   %s"
            .formatted(line + 1, lineOf(expected, line), lineOf(found, line));
    return shown(Result.of(name, Result.Status.CHANGED, message), actual, matcher);
  }

  private static Result shown(Result result, Actual actual, ImageMatcher matcher) {
    return matcher.failureImages().attach(result, "actual", actual::image);
  }

  private static String lineOf(String[] lines, int index) {
    return index < lines.length
        ? Printable.line(
            lines[index].substring(0, Math.min(CHARACTERS_QUOTED, lines[index].length())))
        : "(the end of the file)";
  }

  /** The image as a PPM would hold it. */
  static BufferedImage flattened(BufferedImage image) {
    if (image.getTransparency() == BufferedImage.OPAQUE) {
      return image;
    }
    BufferedImage flat = new Samples(image).toArgb();
    int[] pixels = ((DataBufferInt) flat.getRaster().getDataBuffer()).getData();
    Arrays.setAll(pixels, i -> PpmWriter.onWhite(pixels[i]));
    return flat;
  }

  /** Compares what is written to it with another stream, and stores neither. */
  private static final class MatchingStream extends OutputStream {
    private final InputStream expected;
    private final byte[] buffer = new byte[1 << 16];
    private int next;
    private int end;
    private boolean matching = true;

    MatchingStream(InputStream expected) {
      this.expected = expected;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; matching && done < length; ) {
        if (next == end) {
          next = 0;
          end = expected.readNBytes(buffer, 0, buffer.length);
        }
        int count = Math.min(length - done, end - next);
        matching =
            count > 0
                && Arrays.equals(
                    bytes, offset + done, offset + done + count, buffer, next, next + count);
        next += count;
        done += count;
      }
    }

    boolean matchedAll() throws IOException {
      return matching && next == end && expected.read() < 0;
    }
  }
}
