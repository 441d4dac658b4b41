package dev.jaggy.read.draft;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.read.yaml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thickness, or the lengths of a dash pattern. Whether decimals will do is known only at each
 * shape.
 *
 * @param fraction a value that is not whole, if there is one
 * @param zero a dash of no length, if there is one
 */
public record Lengths(
    List<Double> values, String what, @Nullable Node fraction, @Nullable Node zero) {
  public static final Lengths NONE = new Lengths(List.of(), "", null, null);
  static final Lengths ONE = new Lengths(List.of(1.0), "", null, null);

  public double[] real() {
    double[] real = new double[values.size()];
    for (int i = 0; i < real.length; i++) {
      real[i] = values.get(i);
    }
    return real;
  }

  int[] whole() {
    if (fraction != null) {
      throw fraction.problem(
          what
              + " must be a whole number, not "
              + Printable.quoted(fraction.text())
              + "; decimals need 'smooth: true'");
    }
    int[] whole = new int[values.size()];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = values.get(i).intValue();
    }
    return whole;
  }
}
