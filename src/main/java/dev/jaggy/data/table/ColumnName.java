package dev.jaggy.data.table;

import dev.jaggy.text.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column's name says. Its words, in any order, give an axis, may give an end of a segment,
 * and may add others that mean nothing here: {@code start_x}, {@code xstop}, {@code p1.x}, {@code
 * Longitude (deg)}.
 *
 * @param geographic whether the axis is named as longitude or latitude
 * @param end {@link #NO_END}, {@code START}, {@link #FINISH}, or a digit's value
 * @param initialled whether the end is a single letter, which often means something else
 * @param decoration how many other words there are
 */
record ColumnName(boolean isX, boolean geographic, int end, boolean initialled, int decoration) {
  static final int NO_END = -2;
  private static final int START = -1;
  static final int FINISH = 10;

  private static final List<String> X = List.of("x", "easting", "longitude", "long", "lon", "lng");
  private static final List<String> Y = List.of("y", "northing", "latitude", "lat");
  private static final Set<String> STARTS =
      Set.of(
          "start", "begin", "beg", "from", "source", "src", "origin", "orig", "first", "initial",
          "pickup", "s", "a", "i", "o");
  private static final Set<String> FINISHES =
      Set.of(
          "end",
          "stop",
          "finish",
          "to",
          "target",
          "tgt",
          "destination",
          "dest",
          "dst",
          "last",
          "final",
          "dropoff",
          "e",
          "b",
          "f",
          "d");

  /** Decoration that is known even when nothing parts it from the axis. */
  private static final Set<String> GLUED =
      Set.of(
          "p",
          "pt",
          "point",
          "pos",
          "position",
          "coord",
          "coordinate",
          "loc",
          "val",
          "value",
          "px",
          "km",
          "mm",
          "cm",
          "deg");

  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)");
  private static final int MAX_LENGTH = 100;

  /** The parts of a name, or null if it has no one axis. */
  static @Nullable ColumnName parse(String name) {
    List<String> words = words(name);
    if (words.stream().noneMatch(ColumnName::isAxis)) {
      words = words.stream().flatMap(word -> unglued(word).stream()).toList();
    }
    List<String> axes = words.stream().filter(ColumnName::isAxis).toList();
    if (axes.isEmpty() || axes.stream().map(X::contains).distinct().count() > 1) {
      return null;
    }
    String end = "";
    for (String word : words) {
      boolean isUnit =
          word.length() == 1 && Character.isLetter(word.charAt(0)) && name.matches(".*[(\\[].*");
      if (endOf(word) != NO_END
          && !isUnit
          && (end.isEmpty() || (isInitial(end) && !isInitial(word)))) {
        end = word;
      }
    }
    return new ColumnName(
        X.contains(axes.get(0)),
        axes.stream().anyMatch(axis -> axis.startsWith("l")),
        endOf(end),
        isInitial(end),
        words.size() - axes.size() - (end.isEmpty() ? 0 : 1));
  }

  /** In lower case, parted at punctuation, capitals and digits. */
  static List<String> words(String name) {
    String plain =
        Normalizer.normalize(name.length() > MAX_LENGTH ? "" : name, Normalizer.Form.NFKC);
    return BREAK
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(Words::plain)
        // The long names are often misspelt in the middle.
        .map(word -> word.endsWith("ude") && word.startsWith("lat") ? "lat" : word)
        .map(word -> word.endsWith("ude") && word.startsWith("lon") ? "lon" : word)
        .toList();
  }

  private static List<String> unglued(String word) {
    for (String axis : Stream.concat(X.stream(), Y.stream()).toList()) {
      String rest =
          word.startsWith(axis)
              ? word.substring(axis.length())
              : word.endsWith(axis) ? word.substring(0, word.length() - axis.length()) : "";
      // dx is a difference, and no destination.
      if ((endOf(rest) != NO_END && !(rest.equals("d") && axis.length() == 1))
          || GLUED.contains(rest)) {
        return List.of(axis, rest);
      }
    }
    return List.of(word);
  }

  private static boolean isAxis(String word) {
    return X.contains(word) || Y.contains(word);
  }

  private static boolean isInitial(String word) {
    return word.length() == 1 && Character.isLetter(word.charAt(0));
  }

  private static int endOf(String word) {
    if (word.length() == 1 && Character.isDigit(word.charAt(0))) {
      return Character.digit(word.charAt(0), 10);
    }
    return STARTS.contains(word) ? START : FINISHES.contains(word) ? FINISH : NO_END;
  }

  /** Whether this and a later end are the two ends of one segment. */
  boolean leadsTo(ColumnName other) {
    if (geographic != other.geographic || end >= other.end) {
      return false;
    }
    return end == NO_END
        ? other.end > 0 && !other.initialled
        : (end == START) == (other.end == FINISH);
  }

  /** Whether it surely names one end of a segment. */
  boolean isAnEnd() {
    return end != NO_END && !initialled;
  }
}
