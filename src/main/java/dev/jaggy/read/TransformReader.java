package dev.jaggy.read;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.read.draft.ScenePoint;
import dev.jaggy.read.draft.TransformKeys;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.shape.Vector;

/** Reads the keys that a {@code transform} and a {@code repeat} share. */
final class TransformReader {
  private TransformReader() {}

  static TransformKeys read(Fields fields, PointReader pointReader) {
    return new TransformKeys(
        fields.orElse(Key.MAP_SCALE, TransformReader::scale, 1.0),
        fields.orElse(Key.ROTATE, Values::angle, 0.0),
        vector(fields, Key.ABOUT, pointReader),
        vector(fields, Key.MAP_OFFSET, pointReader));
  }

  private static double scale(Node node) {
    if (node.isScalar() && node.text().matches("\\d+ ?/ ?\\d+")) {
      throw node.problem("write a fraction as a decimal, as in 0.333333 for 1/3");
    }
    if (!(node.number() > 0 && Double.isFinite(node.number()))) {
      throw node.problem(
          "a layer scales by one number above 0, which keeps its shapes; it cannot mirror or"
              + " stretch"
              + (node.isScalar() ? ", so " + Printable.quoted(node.text()) + " will not do" : ""));
    }
    return node.number();
  }

  private static Vector vector(Fields fields, Key key, PointReader pointReader) {
    ScenePoint point = fields.optional(key, pointReader::point);
    return point == null ? Vector.ZERO : new Vector(point.x(), point.y());
  }
}
