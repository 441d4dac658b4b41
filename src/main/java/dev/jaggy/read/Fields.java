package dev.jaggy.read;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.read.Key.ValueType;
import dev.jaggy.read.yaml.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of one map, by key, with merges applied. An empty value counts as no value. */
final class Fields {
  final Node node;
  private final Map<Key, Node> values = new EnumMap<>(Key.class);
  private final Problems problems;
  private @Nullable Problem flaw;

  private Fields(Node node, Problems problems) {
    this.node = node;
    this.problems = problems;
  }

  /** The key's value as {@code reader} sees it. A bad one is reported, and counts as none. */
  <T> @Nullable T optional(Key key, Function<Node, T> reader) {
    Node value = get(key);
    try {
      return value == null ? null : reader.apply(value);
    } catch (Problem problem) {
      problems.add(problem);
      return null;
    }
  }

  <T> T orElse(Key key, Function<Node, T> reader, T fallback) {
    return requireNonNullElse(optional(key, reader), fallback);
  }

  @Nullable Node get(Key key) {
    Node value = values.get(key);
    boolean anyWordIsText = key.type() == ValueType.WORDS;
    return value == null || (anyWordIsText ? value.isBlank() : value.isNull()) ? null : value;
  }

  /** The keys that are written, in their declared order. */
  Set<Key> keys() {
    return values.keySet();
  }

  /**
   * The line of a key, or 0 if it is not written. A block's value starts only on the line after.
   */
  int lineOf(Key key) {
    for (Iterator<Node> entries = node.iterator();
        node.isMap() && entries.hasNext();
        entries.next()) {
      Node name = entries.next();
      if (Key.named(name.text(), key.section()) == key) {
        return name.line();
      }
    }
    Node merged = values.get(key);
    return merged == null ? 0 : merged.line();
  }

  boolean has(Key key) {
    return get(key) != null;
  }

  /** Whether the key is written, even with nothing after it. */
  boolean mentions(Key key) {
    return values.containsKey(key);
  }

  /**
   * Whether a key was refused. What is then missing follows from that, and is not worth a message.
   */
  boolean isFlawed() {
    return flaw != null;
  }

  Node require(Key key, String example) {
    Node value = get(key);
    if (value == null) {
      throw flaw != null ? flaw : node.problem("'" + key + "' is missing; write " + example);
    }
    return value;
  }

  /**
   * Takes another map's values for the keys that this one lacks, other than those in {@code
   * except}.
   */
  void inherit(Fields other, Set<Key> except) {
    other.values.forEach(
        (key, value) -> {
          if (!except.contains(key)) {
            values.putIfAbsent(key, value);
          }
        });
  }

  /** Reads the maps of one file. */
  static final class Reader {

    private final Problems problems;

    /** Merged maps are read once: a few nested merges can stand for billions. */
    private final Map<Use, Fields> merged = new HashMap<>();

    private record Use(int node, Section section) {}

    Reader(Problems problems) {
      this.problems = problems;
    }

    Problems problems() {
      return problems;
    }

    Fields empty(Node place) {
      return new Fields(place, problems);
    }

    /** The map under a key; an empty one if it is missing or is no map. */
    Fields block(Fields owner, Key key, Section section) {
      return owner.orElse(key, node -> read(node, section), empty(owner.node));
    }

    Fields read(Node map, Section section) {
      if (!map.isMap() && !map.isNull()) {
        throw Values.expected(map, section.description);
      }
      Fields fields = empty(map);
      List<Node> merges = new ArrayList<>();
      Node previous = map;
      Key previousKey = null;
      for (Iterator<Node> entries = map.iterator(); entries.hasNext(); ) {
        Node name = entries.next();
        Node value = entries.next();
        Key key = Key.named(name.text(), section);
        if (key != null && (key != Key.LABEL || new KeyHints(section, map).mayNameFile())) {
          put(fields, key, name, value);
        } else if (name.text().equals("<<")) {
          merges.add(value);
        } else if (!isSkipped(name.text())) {
          boolean afterText =
              value.isBlank() && previousKey != null && previousKey.type() == ValueType.WORDS;
          fields.flaw =
              afterText
                  ? previous.problem("within braces, a comma ends the text; put the text in quotes")
                  : misplaced(name, previous, new KeyHints(section, map));
          problems.add(fields.flaw);
        }
        previous = value;
        previousKey = key;
      }
      for (Node merge : merges) {
        for (Node other : merge.isList() ? merge : List.of(merge)) {
          merge(fields, other, section);
        }
      }
      return fields;
    }

    /** Within braces, the comma of "(1, 2)" ends a value, and the rest arrives as a key. */
    private static Problem misplaced(Node name, Node previousValue, KeyHints hints) {
      if (name.text().endsWith(")") && previousValue.text().startsWith("(")) {
        return previousValue.problem(
            "expected a point, found round brackets; use square ones, as in [1, 2]");
      }
      return name.isScalar() ? name.problem(hints.objection(name.text())) : name.expected("a key");
    }

    private static boolean isSkipped(String key) {
      return key.regionMatches(true, 0, "x-", 0, 2) || key.equals("$schema");
    }

    private void put(Fields fields, Key key, Node name, Node value) {
      if (fields.values.putIfAbsent(key, value) != null) {
        int firstLine = firstMention(fields.node, key).line();
        problems.add(
            name.problem("duplicate key '" + key + "'; it is first given on line " + firstLine));
      } else if (key.type() == ValueType.PAINT || key.type() == ValueType.WORDS) {
        Problem lost = value.lostAsComment();
        if (lost != null) {
          problems.add(lost);
        }
      }
    }

    private static Node firstMention(Node map, Key key) {
      Iterator<Node> entries = map.iterator();
      Node name = entries.next();
      while (Key.named(name.text(), key.section()) != key) {
        entries.next();
        name = entries.next();
      }
      return name;
    }

    private void merge(Fields fields, Node other, Section section) {
      Use id = new Use(other.id(), section);
      Fields inherited = merged.get(id);
      if (inherited == null) {
        inherited = read(other, section);
        merged.put(id, inherited);
      }
      inherited.values.forEach(fields.values::putIfAbsent);
      fields.flaw = fields.flaw != null ? fields.flaw : inherited.flaw;
    }
  }
}
