package dev.jaggy.read;

import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Colors;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Nodes as numbers, colours and keywords. Each method throws a {@link Problem} for a wrong one. */
final class Values {
  private static final int MAX_DEGREES = 1_000_000;

  private Values() {}

  /** The problem that a node is not what was wanted, with a cure for the usual slips. */
  static Problem expected(Node node, String wanted) {
    Node first = node.isList() && node.size() > 0 ? node.iterator().next() : node;
    String text = first.text();
    if (text.startsWith("(")) {
      return first.problem(
          "expected " + wanted + ", found round brackets; use square ones, as in [1, 2]");
    }
    if (text.matches("(?s)[-\u2013\u2014\u2022] ?[\\[{].*")) {
      return first.problem(
          String.format(
              "expected %s, found %s; start each item with a plain hyphen and a space",
              wanted, Printable.quoted(text)));
    }
    if (text.matches("[-+\\d.]+[\\s,;][-+\\d.\\s,;]+")) {
      String listed = "[" + text.replaceAll("[\\s,;]+", ", ") + "]";
      return first.problem(
          String.format(
              "expected %s, found the text %s; put commas between the numbers and square brackets"
                  + " round them: %s",
              wanted, Printable.quoted(text), Printable.quoted(listed)));
    }
    if (text.matches("(?i)[-\\d. ]*(pi|sqrt.*|\\d *[/*^] *[\\dp].*)")) {
      return first.problem(
          "expected %s, found %s; a scene has no arithmetic, so write the result as a decimal"
              .formatted(wanted, Printable.quoted(text)));
    }
    return node.expected(wanted);
  }

  /** The items of a list that must have exactly {@code count}. */
  static List<Node> items(Node node, int count, String wanted) {
    if (!node.isList() || node.size() != count) {
      throw expected(node, wanted);
    }
    List<Node> items = new ArrayList<>(count);
    node.forEach(items::add);
    return items;
  }

  /** The items of a list, or the one value that stands in its place. */
  static Iterable<Node> oneOrMore(Node node) {
    return node.isList() ? node : List.of(node);
  }

  static double number(Node node) {
    double value = node.number();
    if (Double.isNaN(value)) {
      throw expected(node, "a number");
    }
    return value;
  }

  static double coordinate(Node node, Precision precision) {
    double value = number(node);
    if (!precision.allows(value)) {
      throw node.problem(precision.objection(node.text(), value));
    }
    return value;
  }

  static double between(Node node, String what, int min, int max) {
    double value = number(node);
    if (value < min || value > max) {
      throw node.problem(
          "%s must be from %s to the limit of %s, not %s"
              .formatted(
                  what, Counts.grouped(min), Counts.grouped(max), Printable.quoted(node.text())));
    }
    return value;
  }

  static double angle(Node node) {
    return between(node, "an angle", -MAX_DEGREES, MAX_DEGREES);
  }

  static int whole(Node node, String what, int min, int max) {
    double value = between(node, what, min, max);
    if (!Numbers.isWhole(value)) {
      throw node.problem(what + " must be a whole number, not " + Printable.quoted(node.text()));
    }
    return (int) value;
  }

  static String text(Node node) {
    if (!node.isScalar()) {
      throw node.problem(
          "expected text, found brackets or a colon that YAML reads as structure; put the text in"
              + " quotes");
    }
    return node.text();
  }

  static <E extends Enum<E>> E keyword(Node node, String what, E[] choices) {
    if (!node.isScalar()) {
      throw node.expected("one of: " + String.join(", ", Words.spellings(choices)));
    }
    E choice = Words.find(node.text(), choices);
    if (choice == null) {
      throw node.problem(Words.unknown(what, node.text(), Words.spellings(choices)));
    }
    return choice;
  }

  static boolean flag(Node node) {
    return switch (Words.plain(node.text())) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw node.expected("true or false");
    };
  }

  static int color(Node node) {
    if (node.isScalar()) {
      Integer color = Colors.parse(node.text());
      if (color == null) {
        throw node.problem(Colors.unknown(node.text()));
      }
      return color;
    }
    int count = node.size() == 4 ? 4 : 3;
    int rgba = 0;
    for (Node channel :
        items(node, count, "a colour: a name, '#rrggbb', [r, g, b] or [r, g, b, a]")) {
      rgba = rgba << 8 | whole(channel, "a colour channel", 0, 255);
    }
    return count == 3 ? Argb.BLACK | rgba : Argb.canonical(Integer.rotateRight(rgba, 8));
  }
}
