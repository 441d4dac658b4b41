package dev.jaggy.read.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's text with plain spaces and {@code \n} line ends, and its name for messages. */
public final class Source {
  public static final int MAX_BYTES = 1 << 30;

  private final String name;
  private final String text;

  /** The line that was looked up last, and where it starts. Look-ups mostly move forward. */
  private int lastLine = 1;

  private int lastStart;

  private Source(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Source withText(String other) {
    return new Source(name, other);
  }

  public static Source read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      try (InputStream stream = Files.newInputStream(file)) {
        return read(file.toString(), stream);
      }
    }
    requireWithinLimit(Files.size(file));
    return decode(file.toString(), Files.readAllBytes(file));
  }

  public static Source read(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
    requireWithinLimit(bytes.length);
    return decode(name, bytes);
  }

  public static Source decode(String name, byte[] bytes) {
    return of(name, characters(bytes));
  }

  /** Undoes what editors, word processors and pasting leave in text. */
  public static Source of(String name, String raw) {
    String text = raw.indexOf('\r') < 0 ? raw : raw.replace("\r\r\n", "\n").replace("\r\n", "\n");
    for (char lineEnd : "\r\u0085\u2028\u2029".toCharArray()) {
      text = text.indexOf(lineEnd) < 0 ? text : text.replace(lineEnd, '\n');
    }
    for (char space : "\u00a0\u2007\u2009\u202f\u3000".toCharArray()) {
      text = text.indexOf(space) < 0 ? text : text.replace(space, ' ');
    }
    for (char invisible : "\ufeff\u200b\u200e\u2060".toCharArray()) {
      text = text.indexOf(invisible) < 0 ? text : text.replace(String.valueOf(invisible), "");
    }
    boolean endOfFileMark = text.endsWith("\u001a");
    return new Source(name, endOfFileMark ? text.substring(0, text.length() - 1) : text);
  }

  private static void requireWithinLimit(long size) throws IOException {
    if (size > MAX_BYTES) {
      throw new IOException("the file is past the limit of 1 GiB; split it");
    }
  }

  private static String characters(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    int start = text.startsWith("\ufeff") ? 3 : 0;
    return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
  }

  /** With no byte-order mark, the zero bytes of a first character in ASCII give UTF-16 away. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    boolean littleEndian = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0);
    if (bytes.length >= 4 && littleEndian && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (littleEndian) {
      return UTF_16LE;
    }
    return bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1) ? UTF_16BE : null;
  }

  /** The text of a line, counted from 1; empty past the end. */
  public String line(int number) {
    for (; lastLine > number && lastLine > 1; lastLine--) {
      lastStart = text.lastIndexOf('\n', lastStart - 2) + 1;
    }
    for (; lastLine < number && lineEnd(lastStart) < text.length(); lastLine++) {
      lastStart = lineEnd(lastStart) + 1;
    }
    return lastLine == number ? text.substring(lastStart, lineEnd(lastStart)) : "";
  }

  /** The index of the end of the line that holds index {@code from}. */
  public int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** A problem at a line and column, both counted from 1. */
  public Problem problem(int line, int column, String message) {
    return new Problem(this, line, column, message);
  }
}
