package dev.jaggy.read.yaml;

import dev.jaggy.read.text.Numbers;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Visible;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A view of one YAML node. An alias is seen as the node that it stands for. */
public final class Node implements Iterable<Node> {
  private final Tape tape;
  private final int index;

  Node(Tape tape, int index) {
    this.tape = tape;
    this.index = tape.kind(index) == Tape.Kind.ALIAS ? tape.payload(index) : index;
  }

  /** The same for every use of one anchor, and different for every other node. */
  public int id() {
    return index;
  }

  public boolean isList() {
    return tape.kind(index) == Tape.Kind.LIST;
  }

  public boolean isMap() {
    return tape.kind(index) == Tape.Kind.MAP;
  }

  public boolean isScalar() {
    return !isList() && !isMap();
  }

  /** Whether nothing at all is written here. */
  public boolean isBlank() {
    return tape.kind(index) == Tape.Kind.PLAIN && text().isEmpty();
  }

  /** Whether this is blank, or YAML's word for nothing. */
  public boolean isNull() {
    return tape.kind(index) == Tape.Kind.PLAIN
        && (isBlank() || text().equals("~") || text().equalsIgnoreCase("null"));
  }

  /** A scalar as it was written; empty for a list or a map. */
  public String text() {
    return isScalar() ? tape.text(index) : "";
  }

  /** The number that a scalar spells, or NaN. */
  public double number() {
    return tape.kind(index) == Tape.Kind.INTEGER ? tape.payload(index) : Numbers.parse(text());
  }

  /** Counts a list's items, or a map's keys and values. */
  public int size() {
    int count = 0;
    for (int child = index + 1; child < tape.after(index); child = tape.after(child)) {
      count++;
    }
    return count;
  }

  /** Copies the items to {@code into} if they are just that many plain integers. */
  public boolean copyIntegers(int[] into) {
    if (!isList() || tape.payload(index) != index + 1 + into.length) {
      return false;
    }
    for (int i = 0; i < into.length; i++) {
      if (tape.kind(index + 1 + i) != Tape.Kind.INTEGER) {
        return false;
      }
      into[i] = tape.payload(index + 1 + i);
    }
    return true;
  }

  /** A list's items, or a map's keys and values by turns. */
  @Override
  public Iterator<Node> iterator() {
    int end = tape.after(index);
    return new Iterator<>() {
      private int child = index + 1;

      @Override
      public boolean hasNext() {
        return child < end;
      }

      @Override
      public Node next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Node node = new Node(tape, child);
        child = tape.after(child);
        return node;
      }
    };
  }

  /** The node that is written after this one and all its children. There must be one. */
  public Node following() {
    return new Node(tape, tape.after(index));
  }

  /** Whether this is written at once after the other's children, and not reached by an alias. */
  public boolean follows(Node other) {
    return index == tape.after(other.index);
  }

  public int line() {
    return tape.line(index);
  }

  public Problem problem(String message) {
    return tape.source.problem(line(), tape.column(index), message);
  }

  /** The problem that this is not what was {@code wanted}. */
  public Problem expected(String wanted) {
    return problem("expected " + wanted + ", found " + describe());
  }

  /** For a blank value, the problem that a word such as #ff0000 stands there as a comment. */
  public @Nullable Problem lostAsComment() {
    return isBlank() ? SyntaxErrors.unquotedHashAt(tape.source, line(), tape.column(index)) : null;
  }

  /** Whether unquoted text runs into something like " #1", which YAML takes for a comment. */
  public boolean isCutByComment() {
    if (!isScalar() || tape.kind(index) == Tape.Kind.QUOTED) {
      return false;
    }
    String line = tape.source.line(line());
    int hash = line.indexOf(text() + " #", tape.column(index) - 1) + text().length() + 1;
    return hash > text().length() && hash + 1 < line.length() && line.charAt(hash + 1) != ' ';
  }

  private String describe() {
    if (isScalar()) {
      return isBlank() ? "nothing" : Visible.quoted(text());
    }
    if (isMap()) {
      return "keys and values";
    }
    return size() == 1 ? "a list of 1 item" : "a list of " + size() + " items";
  }
}
