package dev.jaggy.scene;

import java.util.List;

/**
 * What the colours of some data stand for, as a legend tells it. Its title is the name of their
 * column.
 */
public sealed interface ColorKey {
  /**
   * Colours that colour-blind readers can tell apart: seven of Okabe and Ito's, with indigo and
   * wine from Paul Tol's muted scheme, and a grey. Black is left out for dark backgrounds, and
   * yellow comes last for light ones.
   */
  List<Integer> DISTINCT =
      List.of(
          0xff0072b2,
          0xffe69f00,
          0xff009e73,
          0xffd55e00,
          0xffcc79a7,
          0xff56b4e9,
          0xff332288,
          0xff888888,
          0xff882255,
          0xfff0e442);

  /** One name and its colour. */
  record Entry(String name, int color) {}

  /** A colour for each of some names. */
  record Named(String title, List<Entry> entries) implements ColorKey {}

  /** The viridis ramp of Smith and van der Walt, from dark at one number to light at another. */
  record Ramp(String title, double min, double max) implements ColorKey {
    /** Evenly spaced colours of viridis. */
    private static final int[] STOPS = {
      0xff440154,
      0xff482475,
      0xff414487,
      0xff355f8d,
      0xff2a788e,
      0xff21918c,
      0xff22a884,
      0xff44bf70,
      0xff7ad151,
      0xffbddf26,
      0xfffde725
    };

    /** With this few steps between two stops, a crisp picture still fits a palette. */
    private static final int STEPS = 24;

    public int colorOf(double value) {
      return colorAt(shareOf(value));
    }

    /** How far along a value lies, from 0 to 1. */
    public double shareOf(double value) {
      // Halving each term keeps the differences from overflowing.
      return min == max ? 0.5 : (value / 2 - min / 2) / (max / 2 - min / 2);
    }

    /** The colour at a share of the way along, from 0 to 1. */
    public static int colorAt(double share) {
      int step = (int) Math.round(share * STEPS * (STOPS.length - 1));
      int stop = Math.min(step / STEPS, STOPS.length - 2);
      return Argb.over(
          Argb.faded(STOPS[stop + 1], 255 * (step - stop * STEPS) / STEPS), STOPS[stop]);
    }
  }
}
