package dev.jaggy.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.output.Format;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Scene;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.testing.BranchCounter;
import dev.jaggy.testing.Display;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every shape, in every style, to the five promises of docs/pixels.md. */
class PromisesTest {
  private static final List<String> KINDS =
      List.of("line", "polyline", "polygon", "rect", "circle", "ellipse", "text");
  private static final List<String> WITH_CURVES =
      Stream.concat(KINDS.stream(), Stream.of("arc", "bezier")).toList();
  private static final int SIDE = 64;
  private static final int CASES = 1_400;

  /** Shared, as each counter loads and compiles a copy of jaggy. */
  private static final BranchCounter COUNTER = new BranchCounter();

  private final Random random = new Random(5);
  private String smoothness = "";

  /**
   * The same cases gave these checksums on JDK 17 and 25. One changes only if some shape's pixels
   * do.
   */
  @ParameterizedTest
  @CsvSource({
    "straight, 1372828602, 1897680478",
    "curves, 3576669695, 3787707149",
    "smooth, 1139491862, 978491316"
  })
  void clippingHidesMovingMovesAndPixelsBlendOnceAndAreTheSameEverywhere(
      String group, long ofSample, long ofAll) {
    List<String> kinds =
        group.equals("straight")
            ? KINDS
            : group.equals("curves") ? List.of("arc", "bezier", "bezier") : WITH_CURVES;
    smoothness = group.equals("smooth") ? ", smooth: true" : "";
    CRC32 checksum = new CRC32();
    for (int i = 0; i < Trials.count(CASES); i++) {
      String kind = kinds.get(i % kinds.size());
      String shape = "{" + geometry(kind, 40) + ", " + style() + "}";
      BufferedImage image = drawnAsPromised(shape, i);
      checksum.update(Scenes.fingerprint(image).getBytes(US_ASCII));
    }
    assertThat(checksum.getValue()).isEqualTo(Trials.either(ofSample, ofAll));
  }

  @ParameterizedTest
  @EnumSource
  void awkwardPathsAreClippedMovedAndBlendedAlike(AwkwardPaths.Kind kind) {
    for (int i = 0; i < Trials.count(30); i++) {
      boolean smooth = i % 3 > 0;
      AwkwardPaths paths = new AwkwardPaths(random, smooth);
      drawnAsPromised(
          "{%s, thickness: %s, dash: %s, arrow: %s, fill: %s, color: '#0000ff80', smooth: %s}"
              .formatted(
                  paths.next(kind).geometry(),
                  AwkwardPaths.yaml(paths.thickness()),
                  pick("none", AwkwardPaths.yaml(paths.dash())),
                  pick("none", "start", "end", "both"),
                  pick("none", "'#00ff0080'"),
                  smooth),
          i);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 2268807733, 3188260198", "true, 292729011, 3788958830"})
  void roundEndsKeepThePromises(boolean smooth, long ofSample, long ofAll) {
    smoothness = ", cap: round, smooth: " + smooth;
    CRC32 checksum = new CRC32();
    for (int i = 0; i < Trials.count(CASES / 2); i++) {
      String shape =
          "{"
              + geometry(WITH_CURVES.get(i % WITH_CURVES.size()), 40)
              + ", "
              + style().replace("[1]", "[0, 5]")
              + "}";
      checksum.update(Scenes.fingerprint(drawnAsPromised(shape, i)).getBytes(US_ASCII));
    }
    assertThat(checksum.getValue()).isEqualTo(Trials.either(ofSample, ofAll));
  }

  /** Draws case i, and checks that clipping hides, moving moves and no pixel is blended twice. */
  private BufferedImage drawnAsPromised(String shape, int i) {
    String origin = i % 2 == 0 ? "top-left" : "bottom-left";
    Box whole = new Box(0, 0, SIDE - 1, SIDE - 1);
    BufferedImage image = Scenes.image(scene(shape, whole, origin, 0, 0));

    Box part =
        Box.spanning(
            random.nextInt(SIDE), random.nextInt(SIDE), random.nextInt(SIDE), random.nextInt(SIDE));
    int top = i % 2 == 0 ? part.minY() : SIDE - 1 - part.maxY();
    assertThat(Scenes.pixels(Scenes.image(scene(shape, part, origin, 0, 0))))
        .as("clipping %s", shape)
        .isEqualTo(
            Scenes.pixels(
                image.getSubimage(part.minX(), top, (int) part.width(), (int) part.height())));

    int dx = farOffset();
    int dy = farOffset();
    assertThat(Scenes.pixels(Scenes.image(scene(shape, whole.moved(dx, dy), origin, dx, dy))))
        .as("moving %s", shape)
        .isEqualTo(Scenes.pixels(image));

    // The stroke and the fill have different colours, and a display refuses a pixel twice.
    Map<Integer, Display> byColor = new HashMap<>();
    Scene scene = Scenes.read(scene(shape, whole, origin, 0, 0));
    PreparedItem.of(scene.items().get(0), scene.canvas().origin())
        .paint(
            whole,
            (y, left, right, color) ->
                byColor
                    .computeIfAbsent(color & 0xffffff, unused -> new Display(whole))
                    .span(y, left, right));

    return image;
  }

  @ParameterizedTest
  @CsvSource({"false, flat", "true, flat", "false, round", "true, round"})
  void costFollowsWhatIsVisible(boolean smooth, String cap) throws ReflectiveOperationException {
    smoothness = ", smooth: " + smooth + ", cap: " + cap;

    Box canvas = new Box(0, 0, SIDE - 1, SIDE - 1);
    for (String kind : WITH_CURVES) {
      long small = 0;
      long huge = 0;
      for (int i = 0; i < Trials.count(40); i++) {
        String style = style();
        small =
            Math.max(
                small,
                COUNTER.branchesToDraw(
                    scene(
                        "{" + geometry(kind, 40) + ", " + style + "}", canvas, "top-left", 0, 0)));
        huge =
            Math.max(
                huge,
                COUNTER.branchesToDraw(
                    scene(
                        "{" + hugeGeometry(kind) + ", " + style + "}", canvas, "top-left", 0, 0)));
      }
      long radiusAllowance =
          !smooth && Set.of("circle", "ellipse", "arc").contains(kind)
              ? 100L * Ellipse.MAX_RADIUS
              : 0;
      assertThat(small).as(kind).isPositive();
      assertThat(huge).as(kind).isLessThan(8 * small + radiusAllowance);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"polygon", "circle", "text"})
  void bandsAddLittleToTheCostOfAScene(String kind) throws ReflectiveOperationException {
    String shapes =
        switch (kind) {
          case "polygon" ->
              IntStream.range(0, 4_000)
                  .mapToObj(i -> List.of(i / 2_000 * 9 + i % 2, Math.abs(2_000 - i)).toString())
                  .collect(Collectors.joining(", ", "{fill: red, polygon: [", "]}"));
          case "circle" -> "{circle: [90000, 1000], radius: 89990}";
          default ->
              IntStream.range(0, 100)
                  .mapToObj(i -> "{text: label, at: [0, " + 20 * i + "]}")
                  .collect(Collectors.joining(", "));
        };
    String yaml = "{canvas: {width: 40, height: 2000}, shapes: [" + shapes + "]}";

    assertThat(COUNTER.branchesToDraw(yaml, 50))
        .isLessThan(2 * COUNTER.branchesToDraw(yaml, 2_000));
  }

  @Test
  void bytesDependOnNeitherThreadsNorLocale() throws IOException {
    String shapes =
        IntStream.range(0, 140)
            .mapToObj(
                i ->
                    "{"
                        + geometry(WITH_CURVES.get(i % WITH_CURVES.size()), 900)
                        + ", "
                        + style()
                        + ", smooth: "
                        + (i % 2 == 0)
                        + "}")
            .collect(Collectors.joining(", "));
    String yaml =
        "{canvas: {min: [-700, -800], width: 1500, height: 1700}, SHAPES: ["
            + shapes
            + "], TIE: AXIAL}";
    byte[] png = Scenes.bytes(Scenes.read(yaml), Format.PNG, 1);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Scenes.bytes(Scenes.read(yaml), Format.PNG, 5)).isEqualTo(png);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(
            Arrays.equals(
                Scenes.pixels(ImageIO.read(new ByteArrayInputStream(png))),
                Scenes.pixels(Scenes.image(yaml))))
        .as("bands join with no seam")
        .isTrue();
  }

  @Test
  void aFittedCanvasCutsNothingOff() {
    for (int i = 0; i < Trials.count(700); i++) {
      String shape =
          "{"
              + geometry(WITH_CURVES.get(i % WITH_CURVES.size()), 40)
              + ", "
              + style()
              + ", cap: "
              + pick("flat", "round")
              + ", smooth: "
              + (i % 2 == 0)
              + "}";
      Scene fitted = Scenes.read("{canvas: {origin: bottom-left}, shapes: [" + shape + "]}");
      Box area = fitted.canvas().area();
      PreparedItem.of(fitted.items().get(0), fitted.canvas().origin())
          .paint(
              area.grown(60),
              (y, left, right, color) ->
                  assertThat(area.contains(new Box(left, y, right, y))).as(shape).isTrue());
    }
  }

  private static String scene(String shape, Box canvas, String origin, int dx, int dy) {
    return "{canvas: {min: "
        + List.of(canvas.minX(), canvas.minY())
        + ", width: "
        + canvas.width()
        + ", height: "
        + canvas.height()
        + ", origin: "
        + origin
        + "}, offset: "
        + List.of(dx, dy)
        + ", shapes: ["
        + shape
        + "]}";
  }

  private String geometry(String kind, int reach) {
    return kind
        + ": "
        + switch (kind) {
          case "line", "rect" -> points(2, reach);
          case "bezier" -> points(pick(3, 4, 7), reach);
          case "arc" ->
              point(reach)
                  + ", radii: "
                  + List.of(random.nextInt(1, 30), random.nextInt(1, 30))
                  + ", angles: "
                  + List.of(random.nextInt(-90, 0), random.nextInt(90, 300));
          case "circle" -> point(reach) + ", radius: " + random.nextInt(30);
          case "ellipse" ->
              point(reach) + ", radii: " + List.of(random.nextInt(30), random.nextInt(12));
          case "text" ->
              "\"Δy ≥ é\\nЖ\", at: "
                  + point(reach)
                  + ", size: "
                  + random.nextInt(4, 40)
                  + ", align: "
                  + pick("left", "center", "right");
          default -> points(random.nextInt(1, 7), reach);
        };
  }

  /** The largest shapes there are, passing through the canvas. */
  private String hugeGeometry(String kind) {
    int far = Integer.MAX_VALUE - 100;
    int slope = random.nextInt(-far, far);
    String across = List.of(-far, 32 - slope) + ", " + List.of(far, 32 + slope);
    return kind
        + ": "
        + switch (kind) {
          case "line" -> "[" + across + "]";
          case "rect" -> List.of(20, 20, far, -far);
          case "bezier" ->
              List.of(
                  List.of(-far, 32 - slope),
                  List.of(30, 30),
                  List.of(30, 30),
                  List.of(far, 32 + slope));
          case "arc" -> "[100020, 30], radius: 100000, angles: [90, 270]";
          case "circle" -> "[100020, 30], radius: 100000";
          case "ellipse" -> "[30, 60020], radii: [100000, 60000]";
          case "text" -> "W, at: [-200, 300], size: 1000";
          default -> "[" + across + ", [30, 30], " + List.of(slope, far) + "]";
        };
  }

  private String style() {
    return "thickness: "
        + pick("1", "1", "2", "3", "8")
        + ", dash: "
        + pick("none", "none", "[1]", "[3, 2]", "[5, 1, 2]")
        + ", arrow: "
        + pick("none", "none", "start", "end", "both")
        + ", tie: "
        + pick("diagonal", "axial", "symmetric")
        + ", color: "
        + pick("black", "'#0000ff80'")
        + ", fill: "
        + pick("none", "red", "'#00ff0080'")
        + smoothness;
  }

  private int farOffset() {
    return pick(Integer.MIN_VALUE + 8, Integer.MAX_VALUE - 72, random.nextInt(-1_000, 1_000));
  }

  private String points(int count, int reach) {
    return Stream.generate(() -> point(reach)).limit(count).toList().toString();
  }

  private String point(int reach) {
    return List.of(32 + random.nextInt(-reach, reach), 32 + random.nextInt(-reach, reach))
        .toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
