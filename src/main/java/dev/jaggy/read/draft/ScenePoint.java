package dev.jaggy.read.draft;

import dev.jaggy.diagnostic.Problems;
import dev.jaggy.pixel.Point;
import dev.jaggy.read.yaml.Node;
import java.util.List;

/** A point in the scene's own units, with the node to blame if it turns out to be out of range. */
public record ScenePoint(double x, double y, Node node) {
  /** Its pixel, where the scene's units are pixels. It throws a problem if that is out of range. */
  public Point pixel(Problems problems) {
    double[] at = new Placer(Units.PIXELS, problems).positions(List.of(this));
    return new Point(Placer.rounded(at[0]), Placer.rounded(at[1]));
  }
}
