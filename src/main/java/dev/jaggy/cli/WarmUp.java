package dev.jaggy.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Runs the everyday commands once, so that the launcher can archive the classes they load. */
public final class WarmUp {
  private static final String SCENE =
      """
      canvas: {width: 64, height: 48, background: '#fff', origin: bottom-left}
      shapes:
        - {circle: [20, 20], radius: 9, fill: gold, thickness: 2}
        - {polyline: [[0, 0], [9, 30], [40, 9]], dash: [2, 2], arrow: end}
        - {polygon: [[0, 0], [9, 30], [40, 9]], fill: '#00f8'}
      lines:
        - [0, 0, 63, 47]
        - [0, 9, 63, 30]
        - [0, 47, 99, 0]
        - {from: [1, 2], to: [30, 40], color: red}
      layers: [{lines: {file: table.csv}, offset: [1, 1]}]
      """;

  /** Enough rows of a series for its line to be drawn as a dense one. */
  private static final int DENSE_ROWS = 2_000;

  private WarmUp() {}

  /** Works in the new folder that is given, which the caller removes. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectory(Path.of(args[0]));
    Path scene = Files.writeString(folder.resolve("a.yaml"), SCENE);
    Files.writeString(folder.resolve("b.yaml"), "lines: [[0, 0, 8, 3]]");
    Files.writeString(folder.resolve("c.yaml"), "smooth: true\n" + SCENE);
    Files.writeString(folder.resolve("table.csv"), "x0,y0,x1,y1\n1,2,3,4\n");

    String out = folder.resolve("out").toString();
    Console silent =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            Terminal.detect());
    Main.run(List.of("render", scene.toString(), "-o", out, "-f", "png,ppm"), silent);
    Main.run(List.of("render", folder.toString(), "-o", out), silent);
    for (String data :
        List.of("x,y,id\n0.5,1,a\n2,3,a\n", "{\"type\": \"Point\", \"coordinates\": [0.5, 1]}")) {
      Path file = Files.writeString(folder.resolve("data.txt"), data);
      Main.run(
          List.of("render", file.toString(), "-o", folder.resolve("data.png").toString()), silent);
    }
    for (boolean isDated : List.of(false, true)) {
      StringBuilder series = new StringBuilder("time,level\n");
      for (int row = 0; row < DENSE_ROWS; row++) {
        series
            .append(isDated ? LocalDate.ofEpochDay(row) : row + ".5")
            .append(",0.")
            .append(row * row % 97)
            .append('\n');
      }
      Path signal = Files.writeString(folder.resolve("signal.csv"), series);
      Main.run(
          List.of(
              "render", signal.toString(), "--smooth", "--size", "200", "-o", out + "-signal.png"),
          silent);
    }
    Main.run(List.of("check", folder.toString(), out, "--report", out), silent);
    Main.run(List.of("compare", out + "/a.png", out + "/a.png"), silent);
    Main.run(List.of("compare", scene.toString(), out + "/c.png"), silent);
    Main.run(List.of("audit", "--answers", "-"), silent);
    Main.run(List.of("trace", "0,0", "8,3"), silent);
    Main.run(
        List.of("figure", "0,0", "2,1", "--step", "0", "--table", "-o", out, "-f", "png,svg,tex"),
        silent);
    // Behind a shim, every run also looks for its launcher.
    Tethered.descendsFrom(0);
  }
}
