package dev.jaggy.teach.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.cli.Run;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.sheet.SheetPicture;
import dev.jaggy.testing.Display;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FigureTest {
  static final String AWKWARD = "50% of <b> & x_1 {a} $ Δx ≥ 0";

  private final Random random = new Random(12);

  @TempDir Path folder;

  @Test
  void labelsStayInsideTheImageAndApart() {
    for (int i = 0; i < Trials.count(400); i++) {
      int reach = List.of(2, 6, 14, 70).get(i % 4);
      int far = i % 9 == 0 ? -2_000_000_000 : 0;
      String shape =
          i % 5 == 0
              ? "{ellipse: "
                  + List.of(far, 3)
                  + ", radii: "
                  + List.of(1 + random.nextInt(reach), 1 + random.nextInt(reach))
                  + "}"
              : "{line: "
                  + List.of(
                      far,
                      0,
                      far + random.nextInt(-reach, reach),
                      random.nextBoolean() ? reach : -random.nextInt(1, reach))
                  + "}";
      String options =
          pick("", "step: 0, ")
              + pick("", "", "cell: 9, ", "cell: 30, ")
              + pick("", "pixels: dot, ")
              + pick("", "title: '" + AWKWARD.repeat(4) + "', ")
              + "show: "
              + pick("[]", "[table]", "[decisions, midpoints]", "[table, decisions]");
      String extra =
          pick(
              "",
              ", {line: " + List.of(far, 1, far + 1, 0) + "}",
              ", {text: a long remark, at: " + List.of(far, 0) + ", align: right}");
      String yaml =
          "{figure: {"
              + options
              + "}, canvas: {origin: "
              + pick("top-left", "bottom-left")
              + "}, shapes: ["
              + shape
              + extra
              + "]}";
      Sheet sheet = sheet(yaml);
      assertThat(sheet.marks()).as(yaml).allMatch(mark -> sheet.page().contains(mark.bounds()));
      List<Mark> labels = sheet.marks().stream().filter(Mark.Text.class::isInstance).toList();
      List<Bounds> boxes = labels.stream().map(Mark::bounds).toList();
      for (int a = 0; a < boxes.size(); a++) {
        for (int b = 0; b < a; b++) {
          if (boxes.get(a).overlaps(boxes.get(b))) {
            throw new AssertionError(labels.get(a) + " is on " + labels.get(b) + " in " + yaml);
          }
        }
      }
    }
  }

  @Test
  void svgHasOneElementForEachOfTheRenderersPixelsAndKeepsTextAsText() throws Exception {
    Run.jaggy(
            "figure",
            "--ellipse",
            "8,3",
            "--center",
            "-2,1",
            "--title",
            AWKWARD,
            "-o",
            folder.resolve("a.svg"))
        .exits(0);
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("a.svg").toFile());
    List<Point> pixels = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    NodeList all = svg.getElementsByTagName("*");
    for (int i = 0; i < all.getLength(); i++) {
      Element element = (Element) all.item(i);
      if (element.getAttribute("class").equals("pixel")) {
        pixels.add(
            new Point(
                Long.parseLong(element.getAttribute("data-x")),
                Long.parseLong(element.getAttribute("data-y"))));
      } else if (element.getTagName().equals("text")) {
        texts.add(element.getTextContent());
      }
    }
    assertThat(pixels)
        .containsExactlyInAnyOrderElementsOf(
            Display.stroke(new Ellipse(-2, 1, 8, 3), Pen.THIN, new Box(-20, -20, 20, 20)));
    assertThat(texts).contains(AWKWARD);
  }

  @Test
  void aStepShowsThePixelsSoFarTheCandidatesAndTheReason() {
    Sheet sheet = sheet("{figure: {step: 2}, lines: [[9, 18, 14, 22]]}");
    assertThat(pixels(sheet).keySet())
        .containsExactly(new Point(9, 18), new Point(10, 19), new Point(11, 20), new Point(12, 20));
    assertThat(words(sheet))
        .contains(
            "E", "NE", "M", "p₂ = −1 < 0: the line passes below the midpoint M, so E is chosen.");
    assertThat(
            words(
                sheet("{figure: {step: 2}, canvas: {origin: top-left}, lines: [[9, 18, 14, 22]]}")))
        .contains("SE", "p₂ = −1 < 0: the line passes above the midpoint M, so E is chosen.");
  }

  @Test
  void blankHasNoAnswers() {
    Sheet sheet =
        sheet("{figure: {blank: true, show: [table, decisions]}, lines: [[19, 18, 24, 22]]}");
    assertThat(pixels(sheet)).isEmpty();
    assertThat(words(sheet))
        .contains("(19, 18)", "(24, 22)")
        .doesNotContain("NE", "(20, 19)", "−1");
  }

  @Test
  void coloursCarryOverAndTheComputedOctantIsDarker() {
    assertThat(pixels(sheet("{figure: {}, color: teal, lines: [[0, 0, 3, 1]]}")).values())
        .containsOnly(0xff008080);
    Map<Point, Integer> circle =
        pixels(sheet("{figure: {}, shapes: [{circle: [0, 0], radius: 10}]}"));
    assertThat(Argb.lightness(circle.get(new Point(4, 9))))
        .isLessThan(Argb.lightness(circle.get(new Point(9, 4))) - 40);
  }

  @Test
  void thePrintThemeHasNoColour() {
    Sheet sheet =
        sheet("{figure: {theme: print, step: 1, cell: 20}, color: red, lines: [[0, 0, 3, 1]]}");
    SheetPicture picture = new SheetPicture(sheet, 1);
    assertThat(Arrays.stream(Scenes.pixels(picture.rows(0, picture.height()))).distinct())
        .allMatch(argb -> (argb & 0xffffff) == (argb & 255) * 0x010101);
  }

  @Test
  void scaleRedrawsAndBandsJoin() {
    Sheet sheet = sheet("{figure: {cell: 20}, lines: [[0, 0, 3, 1]]}");
    SheetPicture picture = new SheetPicture(sheet, 2);
    BufferedImage whole = picture.rows(0, picture.height());
    assertThat(whole.getWidth()).isEqualTo(2 * new SheetPicture(sheet, 1).width());
    assertThat(IntStream.range(0, whole.getWidth() / 2))
        .anyMatch(x -> whole.getRGB(2 * x, 60) != whole.getRGB(2 * x + 1, 60));
    for (int top = 0; top + 7 <= picture.height(); top += 7) {
      assertThat(Scenes.pixels(picture.rows(top, 7)))
          .isEqualTo(Scenes.pixels(whole.getSubimage(0, top, whole.getWidth(), 7)));
    }
  }

  @Test
  void anAnimationHasAFrameForEachStepAndOneForTheEnd() throws IOException {
    Run.jaggy(
            "figure",
            "0,0",
            "5,2",
            "--cell",
            24,
            "--table",
            "--hide",
            "legend",
            "-o",
            folder.resolve("a.gif"))
        .exits(0);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(6);
      assertThat(Scenes.pixels(reader.read(0))).contains(0xffe69f00);
      assertThat(Scenes.pixels(reader.read(5))).contains(0xff9cc9e8).doesNotContain(0xffe69f00);
    }
  }

  @Test
  void redrawingOnlyWhatChangedGivesEachFramesOwnPixels() {
    List<Sheet> frames =
        new Figure(
                Scenes.read(
                    "{figure: {cell: 30, show: [table, decisions]}, shapes: [{circle: [0, 0],"
                        + " radius: 5}]}"),
                warning -> {})
            .frames();
    SheetPicture shown = new SheetPicture(frames.get(0), 1);
    BufferedImage image = shown.rows(0, shown.height());
    for (Sheet frame : frames) {
      SheetPicture next = new SheetPicture(frame, 1);
      next.redraw(image, shown);
      assertThat(Arrays.mismatch(Scenes.pixels(image), Scenes.pixels(next.rows(0, next.height()))))
          .isNegative();
      shown = next;
    }
  }

  @Test
  void whatPdflatexCannotSetBecomesAQuestionMarkWithAWarning() {
    Run run =
        Run.jaggy("figure", "0,0", "2,1", "--title", "é α Ж", "-f", "tex", "-o", "-").exits(0);
    assertThat(run.out()).contains("{\\'{e} $\\mathsf{\\alpha}$ ?}").matches("\\p{ASCII}*");
    assertThat(run.err()).contains("warning: pdflatex cannot set 'Ж'");
  }

  private static Sheet sheet(String yaml) {
    return new Figure(Scenes.read(yaml), warning -> {}).sheet();
  }

  private static Map<Point, Integer> pixels(Sheet sheet) {
    Map<Point, Integer> pixels = new LinkedHashMap<>();
    for (Mark mark : sheet.marks()) {
      if (mark instanceof Mark.Patch patch && patch.pixel() != null) {
        pixels.put(patch.pixel(), patch.style().fill());
      }
    }
    return pixels;
  }

  private static List<String> words(Sheet sheet) {
    return sheet.marks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(mark -> ((Mark.Text) mark).line().text())
        .toList();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
