package dev.jaggy.diagnostic;

/** Makes users' text safe to print: nothing in it can steer a terminal or break a line. */
public final class Printable {
  private static final int MAX_QUOTED = 40;

  private Printable() {}

  /** The text with each control character replaced by its escape, such as {@code \x1b}. */
  public static String line(String text) {
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      // Unicode's bidirectional overrides and isolates can make a line read otherwise.
      boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
      boolean noCharacter =
          c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
      if (Character.isISOControl(c) || reorders || noCharacter) {
        visible.append(c < 16 ? "\\x0" : "\\x").append(Integer.toHexString(c));
      } else {
        visible.appendCodePoint(c);
      }
    }
    return visible.toString();
  }

  /** The text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    return "'"
        + (text.length() > MAX_QUOTED
            ? wholeCharacters(text.substring(0, MAX_QUOTED)) + "..."
            : text)
        + "'";
  }

  /**
   * A piece that was cut from a text, less any half of a surrogate pair that the cut left at its
   * ends.
   */
  static String wholeCharacters(String piece) {
    return piece.replaceAll("\\A\\p{Cs}|\\p{Cs}\\z", "");
  }
}
