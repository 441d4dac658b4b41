package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Printable;
import java.io.File;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a command as the user's shell reads it: sh, or on Windows cmd and PowerShell. */
final class ShellLine {
  private static final Pattern BARE =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}_./:+-][\\p{L}\\p{M}\\p{N}_./:+=%,-]*");
  private static final Pattern BARE_ON_WINDOWS = Pattern.compile("[\\p{L}\\p{M}\\p{N}_./:+\\\\-]+");

  private ShellLine() {}

  /** The line that runs jaggy as this run was started, with these words. */
  static String jaggy(List<String> words) {
    return Stream.concat(program().stream(), words.stream())
        .map(File.separatorChar == '/' ? ShellLine::quoted : ShellLine::quotedOnWindows)
        .collect(Collectors.joining(" "));
  }

  /** The launchers say how they were called, in {@code jaggy.command}. */
  private static List<String> program() {
    String launcher = System.getProperty("jaggy.command");
    String classPath = System.getProperty("java.class.path", "");
    if (launcher == null
        && classPath.endsWith("jaggy.jar")
        && !classPath.contains(File.pathSeparator)) {
      return List.of("java", "-jar", classPath);
    }
    return List.of(requireNonNullElse(launcher, "jaggy"));
  }

  private static String quoted(String word) {
    if (BARE.matcher(word).matches()) {
      return word;
    }
    if (word.equals(Printable.line(word))) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // The console would not print the word as it is, so it is spelled in bytes.
    return "$'" + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(UTF_8)) + "'";
  }

  private static String quotedOnWindows(String word) {
    return BARE_ON_WINDOWS.matcher(word).matches()
        ? word
        : '"' + word.replaceAll("\\\\+$", "$0$0") + '"';
  }
}
