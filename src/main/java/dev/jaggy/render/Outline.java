package dev.jaggy.render;

import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Box;
import java.util.Arrays;

/**
 * Closed contours in real coordinates, where pixel (x, y) runs from x to x + 1, and their
 * anti-aliased filling by the non-zero rule.
 *
 * <p>Each pixel row is sampled on 16 scanlines, and each crossing is rounded to 1/256 of a pixel.
 * From there on all is integers, so a pixel's coverage does not depend on the window.
 */
public final class Outline {
  private static final int SCANLINES = 16;
  private static final int PARTS = 256;

  /** For each edge: x0, y0, x1, y1. */
  private double[] edges = new double[64];

  private int used;
  private double startX;
  private double startY;
  private double lastX;
  private double lastY;

  /** Starts a contour, closing the one before. */
  public void moveTo(double x, double y) {
    close();
    startX = x;
    startY = y;
    lastX = x;
    lastY = y;
  }

  public void lineTo(double x, double y) {
    if (used == edges.length) {
      edges = Arrays.copyOf(edges, 2 * used);
    }
    edges[used++] = lastX;
    edges[used++] = lastY;
    edges[used++] = x;
    edges[used++] = y;
    lastX = x;
    lastY = y;
  }

  /** A quadratic curve, as chords that stray from it by under a twentieth of a pixel. */
  void curveTo(double controlX, double controlY, double x, double y) {
    double fromX = lastX;
    double fromY = lastY;
    double bend = Math.abs(fromX - 2 * controlX + x) + Math.abs(fromY - 2 * controlY + y);
    int chords = 1 + (int) Math.sqrt(5 * bend);
    for (int i = 1; i < chords; i++) {
      double t = (double) i / chords;
      double s = 1 - t;
      lineTo(
          s * s * fromX + 2 * s * t * controlX + t * t * x,
          s * s * fromY + 2 * s * t * controlY + t * t * y);
    }
    lineTo(x, y);
  }

  private void close() {
    if (lastX != startX || lastY != startY) {
      lineTo(startX, startY);
    }
  }

  /** Paints the pixels in the window, each once, with the colour faded by how much is covered. */
  public void fill(Box window, int color, Surface surface) {
    close();
    long[] crossings = crossings(window);
    int left = Integer.MAX_VALUE;
    int right = 0;
    for (long crossing : crossings) {
      left = Math.min(left, positionOf(crossing) / PARTS);
      right = Math.max(right, positionOf(crossing) / PARTS);
    }
    // Each pixel's coverage less that of the one before it, from the pixel at 'left'.
    int[] changes = new int[crossings.length == 0 ? 0 : right - left + 2];
    int winding = 0;
    for (int i = 0; i < crossings.length; i++) {
      boolean wasInside = winding != 0;
      winding += (crossings[i] & 1) == 0 ? 1 : -1;
      if (wasInside != (winding != 0)) {
        int position = positionOf(crossings[i]) - left * PARTS;
        int sign = wasInside ? -1 : 1;
        changes[position / PARTS] += sign * (PARTS - position % PARTS);
        changes[position / PARTS + 1] += sign * (position % PARTS);
      }
      if (i + 1 == crossings.length || rowOf(crossings[i + 1]) != rowOf(crossings[i])) {
        paintRow(
            changes, window.minX() + left, window.minY() + rowOf(crossings[i]), color, surface);
      }
    }
  }

  private static void paintRow(int[] changes, int left, int y, int color, Surface surface) {
    int covered = 0;
    int start = 0;
    for (int x = 0; x < changes.length; x++) {
      if (changes[x] != 0) {
        int faded =
            Argb.faded(color, (255 * covered + SCANLINES * PARTS / 2) / (SCANLINES * PARTS));
        if (Argb.alpha(faded) > 0) {
          surface.paint(y, left + start, left + x - 1, faded);
        }
        covered += changes[x];
        changes[x] = 0;
        start = x;
      }
    }
  }

  /** In order, each as its scanline in the window, then its position, then its direction. */
  private long[] crossings(Box window) {
    long top = (long) window.minY() * SCANLINES;
    long bottom = top + window.height() * SCANLINES;
    long[] found = new long[64];
    int count = 0;
    for (int i = 0; i < used; i += 4) {
      double y0 = edges[i + 1] * SCANLINES - 0.5;
      double y1 = edges[i + 3] * SCANLINES - 0.5;
      long end = Math.min(bottom, (long) Math.ceil(Math.max(y0, y1)));
      for (long line = Math.max(top, (long) Math.ceil(Math.min(y0, y1))); line < end; line++) {
        double x = edges[i] + (edges[i + 2] - edges[i]) * ((double) line - y0) / (y1 - y0);
        long position = Math.round(x * PARTS) - (long) window.minX() * PARTS;
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] =
            (line - top) << 32
                | Math.max(0, Math.min(window.width() * PARTS, position)) << 1
                | (y0 < y1 ? 0 : 1);
      }
    }
    long[] crossings = Arrays.copyOf(found, count);
    Arrays.sort(crossings);
    return crossings;
  }

  private static int positionOf(long crossing) {
    return (int) crossing >> 1;
  }

  private static int rowOf(long crossing) {
    return (int) (crossing >> 32) / SCANLINES;
  }
}
