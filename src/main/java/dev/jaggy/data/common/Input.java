package dev.jaggy.data.common;

import dev.jaggy.diagnostic.Problem;
import dev.jaggy.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A named file or standard input, before it is known to be a scene or data of some format. It can
 * be read any number of times, so each importer may look at it. Gzip is unpacked, and a large file
 * is held whole only if {@link #source} is needed.
 */
public final class Input {
  private static final int MAX_HELD_BYTES = 1 << 22;
  private static final int HEAD_BYTES = 1 << 16;

  /**
   * If comments leave less than this of a file's start, the whole file is searched for its head.
   */
  private static final int MIN_HEAD_LENGTH = HEAD_BYTES / 8;

  private final String name;

  /** The whole content, or its start if there is a file or packed content to stream it from. */
  private final byte[] bytes;

  private final @Nullable Path file;
  private final @Nullable Gzip gzip;
  private @Nullable Source source;
  private @Nullable Input converted;

  /** Whether the text was made from another file, and so has no bytes. */
  private boolean isConverted;

  private Input(String name, byte[] bytes, @Nullable Path file, @Nullable Gzip gzip) {
    this.gzip = gzip;
    this.name = name;
    this.bytes = bytes;
    this.file = file;
  }

  public static Input of(Path file) throws IOException {
    long size = Files.isRegularFile(file) ? Files.size(file) : 0;
    Source.requireWithinLimit(size);
    try (InputStream stream = Files.newInputStream(file)) {
      return size > MAX_HELD_BYTES
          ? new Input(file.toString(), stream.readNBytes(HEAD_BYTES), file, null).unpacked()
          : of(file.toString(), stream);
    }
  }

  public static Input of(String name, InputStream stream) throws IOException {
    return new Input(name, Source.bytes(stream), null, null).unpacked();
  }

  private Input unpacked() throws IOException {
    if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
      return this;
    }
    Gzip content = new Gzip(this);
    return content.size() > MAX_HELD_BYTES
        ? new Input(name, content.first(HEAD_BYTES), null, content)
        : new Input(name, content.first(MAX_HELD_BYTES), null, null);
  }

  public String name() {
    return name;
  }

  /** Whether its name ends in one of these, before any {@code .gz}. */
  public boolean hasExtension(String... extensions) {
    String lower = name.toLowerCase(Locale.ROOT);
    lower = lower.endsWith(".gz") ? lower.substring(0, lower.lastIndexOf('.')) : lower;
    return Arrays.asList(extensions).contains(lower.substring(lower.lastIndexOf('.') + 1));
  }

  /** Whether its first bytes are these. */
  public boolean startsWith(byte[] mark) {
    return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length);
  }

  /** The whole text. */
  public Source source() throws IOException {
    if (source == null) {
      source =
          file != null
              ? Source.read(file)
              : Source.decode(name, gzip != null ? gzip.first(gzip.size()) : bytes);
    }
    return source;
  }

  /** Records this file's content in another format, and returns that as an input of its own. */
  public Input convertTo(Source text) {
    Input other = new Input(name, new byte[0], null, null);
    other.source = text;
    other.isConverted = true;
    converted = other;
    return other;
  }

  /** Whether this is the result of another input's {@link #convertTo}. */
  public boolean isConverted() {
    return isConverted;
  }

  /** What {@link #convertTo} made, if anything. */
  public @Nullable Input converted() {
    return converted;
  }

  /** The start of the text, from its first line that is neither blank nor a comment. */
  public String head() throws IOException {
    String head = "";
    if (bytes.length > HEAD_BYTES || file != null || gzip != null) {
      head = afterComments(Source.decode(name, Arrays.copyOf(bytes, HEAD_BYTES)));
    }
    return head.length() > MIN_HEAD_LENGTH ? head : afterComments(source());
  }

  private static String afterComments(Source source) {
    String text = source.text();
    int at = 0;
    while (at < text.length()
        && (text.charAt(at) == '#' || Character.isWhitespace(text.charAt(at)))) {
      at = text.charAt(at) == '#' ? source.lineEnd(at) : at + 1;
    }
    return text.substring(at, Math.min(text.length(), at + HEAD_BYTES));
  }

  /**
   * The text as a stream. Only numbers and ASCII words matter in it, so no code page is guessed.
   */
  public Cursor open() throws IOException {
    return new Cursor(new InputStreamReader(stream(), Source.unicodeCharset(bytes)));
  }

  InputStream stream() throws IOException {
    if (gzip != null) {
      return gzip.open();
    }
    return file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
  }

  /** A problem at a line and column, which reads the text there only when it is shown. */
  public Problem problem(int line, int column, String message) {
    return isConverted && source != null
        ? source.problem(line, column, message)
        : new Problem(name, line, column, message, this::excerpt);
  }

  private String excerpt(int line, int firstColumn, int length) {
    StringBuilder text = new StringBuilder();
    try (Cursor cursor = open()) {
      while (cursor.peek() >= 0
          && (cursor.line() < line || (cursor.line() == line && cursor.column() < firstColumn))) {
        cursor.next();
      }
      while (cursor.line() == line && text.length() < length && !cursor.isAtLineEnd()) {
        text.append((char) cursor.next());
      }
    } catch (IOException goneSince) {
      return "";
    }
    return text.toString();
  }
}
