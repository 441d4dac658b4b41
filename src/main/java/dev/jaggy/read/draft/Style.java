package dev.jaggy.read.draft;

import dev.jaggy.pixel.Tie;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Dash;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;

/** What a layer hands down to its content. The transform works in the scene's own units. */
record Style(
    int color,
    int fill,
    boolean smooth,
    Lengths thickness,
    Lengths dash,
    Pen.Arrow arrow,
    Pen.Cap cap,
    Tie tie,
    Transform transform) {
  static Style initial(int color) {
    return new Style(
        color,
        Argb.NONE,
        false,
        Lengths.ONE,
        Lengths.NONE,
        Pen.Arrow.NONE,
        Pen.Cap.FLAT,
        Tie.DIAGONAL,
        Transform.NONE);
  }

  /** The style of content whose points go through another map first. */
  Style within(Transform inner) {
    return inner == Transform.NONE
        ? this
        : new Style(color, fill, smooth, thickness, dash, arrow, cap, tie, transform.after(inner));
  }

  /** Throws a {@link Problem} if a length has decimals. */
  Pen pen() {
    requireVisibleDashes();
    return new Pen(
        thickness.whole()[0],
        dash.values().isEmpty() ? Dash.SOLID : Dash.of(dash.whole()),
        arrow,
        cap,
        tie);
  }

  IdealPen idealPen() {
    requireVisibleDashes();
    return new IdealPen(thickness.real()[0], dash.real(), arrow).withCap(cap);
  }

  private void requireVisibleDashes() {
    Node zero = dash.zero();
    if (zero != null && cap == Pen.Cap.FLAT) {
      throw zero.problem("a dash of no length is a dot, and needs 'cap: round'");
    }
  }

  /** Whether its pen comes of the very same keys as the other's. */
  @SuppressWarnings("ReferenceEquality")
  boolean hasPenOf(Style other) {
    return smooth == other.smooth
        && thickness == other.thickness
        && dash == other.dash
        && arrow == other.arrow
        && cap == other.cap
        && tie == other.tie;
  }
}
