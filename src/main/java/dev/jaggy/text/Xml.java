package dev.jaggy.text;

/** Text inside XML, SVG and HTML. */
public final class Xml {
  private Xml() {}

  /** Safe in content and in quoted attributes. What XML cannot hold at all becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
        default -> {
          boolean allowed =
              !Character.isISOControl(c)
                  && c != 0xfffe
                  && c != 0xffff
                  && Character.getType(c) != Character.SURROGATE;
          escaped.appendCodePoint(allowed ? c : 0xfffd);
        }
      }
    }
    return escaped.toString();
  }
}
