package dev.jaggy.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.files.SafeFile;
import dev.jaggy.files.Signature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What is already at the place of a report, as its first bytes tell. A pipe or a device is never
 * read, and counts as empty.
 */
public record ReportFile(Path path) {
  private static final int BYTES_SNIFFED = 512;

  /** Stands for the start of a file that cannot be read, which is neither empty nor a report. */
  private static final String UNKNOWN = "?";

  public boolean isEmpty() {
    return start().isEmpty();
  }

  /** Whether it is a web page that jaggy wrote. */
  public boolean isPage() {
    return start().contains(Signature.TEXT);
  }

  /** Whether it is JUnit XML or JSON that jaggy wrote. */
  public boolean isJunitOrJson() {
    String start = start();
    return start.startsWith(JunitReport.START) || start.startsWith(JsonReport.START);
  }

  /** Whether it is a script or a binary file, which appending text would spoil. */
  public boolean isProgram() {
    String start = start();
    return start.startsWith("#!") || start.contains("\0");
  }

  public long size() throws IOException {
    return isStored() ? Files.size(path) : 0;
  }

  private String start() {
    if (!isStored()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(BYTES_SNIFFED), ISO_8859_1);
    } catch (IOException unreadable) {
      return UNKNOWN;
    }
  }

  private boolean isStored() {
    return Files.isRegularFile(path) && !SafeFile.isDeviceOrPipe(path);
  }
}
