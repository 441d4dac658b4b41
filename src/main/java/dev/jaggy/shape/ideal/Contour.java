package dev.jaggy.shape.ideal;

/**
 * One unbroken path in real coordinates. It is made of spans, each a function of t from 0 to 1.
 * Only basic operations and {@link StrictMath} are used, which give the same bits everywhere.
 */
public abstract sealed class Contour permits Chain, EllipticArc {
  abstract int spans();

  abstract double x(int span, double t);

  abstract double y(int span, double t);

  /** No second derivative of the span is longer than this. A straight one has 0. */
  abstract double bend(int span);

  public abstract boolean isClosed();

  public boolean isStraight() {
    return false;
  }

  /**
   * Passes on chords that stray from the contour by at most the tolerance. They do not depend on
   * what is skipped.
   */
  public void flatten(double tolerance, ChordSink sink) {
    for (int span = 0; span < spans(); span++) {
      flatten(span, 0, 1, bend(span) / 8, tolerance, sink);
    }
  }

  /** Halving a chord quarters how far the curve can stray from it. */
  private void flatten(
      int span, double from, double to, double stray, double tolerance, ChordSink sink) {
    double x0 = x(span, from);
    double y0 = y(span, from);
    double x1 = x(span, to);
    double y1 = y(span, to);
    if (!sink.wants(
        Math.min(x0, x1) - stray,
        Math.min(y0, y1) - stray,
        Math.max(x0, x1) + stray,
        Math.max(y0, y1) + stray)) {
      return;
    }
    if (stray <= tolerance) {
      sink.chord(x0, y0, x1, y1);
    } else {
      flatten(span, from, (from + to) / 2, stray / 4, tolerance, sink);
      flatten(span, (from + to) / 2, to, stray / 4, tolerance, sink);
    }
  }
}
