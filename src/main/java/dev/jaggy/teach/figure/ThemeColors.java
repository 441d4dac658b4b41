package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Scene;

/**
 * A theme's colours. Blue, orange and dark red differ in lightness too, for colour-blind readers.
 */
record ThemeColors(
    int background,
    int text,
    int muted,
    int grid,
    int pixel,
    int computed,
    int ideal,
    int chosen,
    int chosenFill) {
  static final double TEXT_SIZE = 15;
  static final double SMALL_TEXT_SIZE = 13;
  static final double TITLE_SIZE = 20;

  /** How far italic text leans, as a share of its height. */
  static final double ITALIC = 0.2;

  static ThemeColors of(FigureOptions options) {
    ThemeColors theme =
        switch (options.theme()) {
          case LIGHT ->
              new ThemeColors(
                  0xffffffff,
                  0xff1f2328,
                  0xff57606a,
                  0xffd3d7dc,
                  0xff9cc9e8,
                  0xff4a9ad1,
                  0xffb5301f,
                  0xffe69f00,
                  0xfffce8c3);
          case DARK ->
              new ThemeColors(
                  0xff14181f,
                  0xffeef1f5,
                  0xffa3adba,
                  0xff39414d,
                  0xff2c6494,
                  0xff3f86c2,
                  0xffff9d8a,
                  0xfff5c242,
                  0xff544416);
          case PRINT ->
              new ThemeColors(
                  0xffffffff,
                  0xff000000,
                  0xff333333,
                  0xffb4b4b4,
                  0xffcccccc,
                  0xff969696,
                  0xff000000,
                  0xff000000,
                  0xffefefef);
        };
    // A small disc needs a stronger colour than a whole cell does.
    return options.pixels() == FigureOptions.PixelStyle.SQUARE
        ? theme
        : new ThemeColors(
            theme.background,
            theme.text,
            theme.muted,
            theme.grid,
            theme.computed,
            theme.computed,
            theme.ideal,
            theme.chosen,
            theme.chosenFill);
  }

  /** A scene's colour, or the theme's where the scene gives none. The print theme makes it grey. */
  int carryOver(int color, int fallback) {
    if (color == Argb.THEME) {
      return fallback;
    }
    return ideal == Argb.BLACK ? (color & Argb.BLACK) | Argb.lightness(color) * 0x010101 : color;
  }

  int backgroundOf(Scene scene) {
    return carryOver(scene.canvas().background(), background);
  }

  /** A paler form of a colour. */
  int faint(int color) {
    return Argb.over(Argb.faded(color, 96), background);
  }

  /** A colour for text that can be read on a pixel of this colour. */
  int textOn(int color) {
    return Math.abs(Argb.lightness(Argb.over(color, background)) - Argb.lightness(text)) > 90
        ? text
        : background;
  }
}
