package dev.jaggy.read.draft;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Vector;
import java.util.List;
import java.util.function.Consumer;

/**
 * Copies of some content. Copy k, from 0, has one map applied k times: it scales and turns about a
 * point, and then moves.
 *
 * @param node the map, to blame if its copies grow beyond all numbers
 */
public record Repeat(Content content, int copies, TransformKeys step, Node node)
    implements Content {

  /** Even a copy of nothing counts, since it takes time. */
  @Override
  public long count() {
    return Math.max(1, content.count()) * copies;
  }

  @Override
  public Bounds bounds(Transform outer) {
    Bounds[] bounds = {Bounds.EMPTY};
    forEachCopy(copy -> bounds[0] = bounds[0].union(content.bounds(outer.after(copy))));
    return bounds[0];
  }

  @Override
  public void place(Placer placer, Style inherited) {
    forEachCopy(copy -> content.place(placer, inherited.within(copy)));
  }

  @Override
  public void listFiles(Style inherited, List<FileUse> into) {
    content.listFiles(inherited, into);
  }

  /**
   * Each copy's scale and angle are found afresh, so errors do not pile up. So is its move, if the
   * map only moves.
   */
  private void forEachCopy(Consumer<Transform> action) {
    boolean onlyMoves = step.scale() == 1 && step.degrees() % 360 == 0;
    Vector moved = Vector.ZERO;
    for (int k = 0; k < copies; k++) {
      Transform copy =
          Transform.about(
                  step.about(),
                  step.scale() == 1 ? 1 : StrictMath.pow(step.scale(), k),
                  step.degrees() * k)
              .movedBy(moved);
      if (!copy.isFinite()) {
        throw node.problem(
            "copy "
                + Counts.grouped(k)
                + " is too large for any number to hold; lower the count or the scale");
      }
      action.accept(copy);
      // Each later application also scales and turns the moves that came before it.
      moved =
          onlyMoves
              ? step.offset().times(k + 1.0)
              : moved.plus(copy.turned(step.offset().x(), step.offset().y()));
    }
  }
}
