package dev.jaggy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.files.SafeFile;
import dev.jaggy.testing.Program;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program on the module path that requires jaggy and nothing else. */
class ModuleIT {
  private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");
  @TempDir Path folder;

  @Test
  void textAndEveryFormatWork() throws Exception {
    SafeFile.write(folder.resolve("module-info.java"), "module app { requires dev.jaggy; }");
    SafeFile.write(
        folder.resolve("App.java"),
        """
        package app;
        import dev.jaggy.*;
        import java.nio.file.*;
        public class App {
          public static void main(String[] files) throws Exception {
            Drawing figure = Drawing.parse("{figure: {}, lines: [[0, 0, 3, 1]]}");
            for (String format : "png ppm tiff bmp svg tex gif".split(" ")) {
              Path file = Path.of("figure." + format);
              figure.write(file);
              if (!"svg tex gif".contains(format)) {
                Golden.assertMatches(Files.copy(file, Path.of(format + ".png")), figure);
              }
            }
            for (String file : files) {
              System.out.print(Drawing.parse("lines: {file: " + file + "}").toImage().getWidth());
            }
          }
        }
        """);
    SafeFile.write(folder.resolve("a.csv"), "\"x0\",y0,x1,y1\n0,0,1,1\n");
    SafeFile.write(folder.resolve("a.geojson"), "{\"type\": \"Point\", \"coordinates\": [2, 1]}");
    SafeFile.write(folder.resolve("a.wkt"), "LINESTRING (0 0, 3 1)");
    SafeFile.write(folder.resolve("a.obj"), "v 0 0 0\nv 4 1 0\nl 1 2\n");
    String modules =
        Path.of("target", "jaggy-" + System.getProperty("jaggy.version") + ".jar").toAbsolutePath()
            + File.pathSeparator
            + Files.readString(Path.of("target", "runtime-path.txt"));
    assertThat(
            Program.run(
                folder,
                TOOLS.resolve("javac"),
                "-J-XX:TieredStopAtLevel=1",
                "-p",
                modules,
                "-d",
                "app",
                "module-info.java",
                "App.java"))
        .isEqualTo(new Program(0, "", ""));
    assertThat(
            Program.run(
                folder,
                TOOLS.resolve("java"),
                "-p",
                modules + File.pathSeparator + "app",
                "-m",
                "app/app.App",
                "a.csv",
                "a.geojson",
                "a.wkt",
                "a.obj"))
        .isEqualTo(new Program(0, "2345", ""));
  }
}
