package dev.jaggy.testing;

import dev.jaggy.files.SafeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The release's zip, as a user unpacks it. */
public final class Installation {
  public static final String NAME = "jaggy-" + System.getProperty("jaggy.version");

  private Installation() {}

  /** Gives the folder that holds bin and lib, whose path has a space in it. */
  public static Path unpackInto(Path folder) throws IOException {
    Path home = folder.resolve("my tools").resolve(NAME);
    try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        SafeFile.write(
            home.resolveSibling(entry.getName()), out -> zip.getInputStream(entry).transferTo(out));
      }
    }
    home.resolve("bin/jaggy").toFile().setExecutable(true);
    return home;
  }
}
