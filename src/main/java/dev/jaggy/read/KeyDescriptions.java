package dev.jaggy.read;

import dev.jaggy.data.DataFile;

/** What the schema says of each key, which an editor shows as the user types. */
final class KeyDescriptions {
  private KeyDescriptions() {}

  static String of(Key key) {
    return switch (key) {
      case VERSION -> "This is the version of the scene format. It may be left out.";
      case CANVAS -> "The canvas is the visible area. By default it fits the content.";
      case FIGURE -> "This draws the scene as a teaching figure, with a grid of large pixels.";
      case SHAPES -> "This lists shapes and texts. A layer draws them before its lines.";
      case LINES ->
          "This lists segments, or names a data file as {file: NAME}. A layer draws them after its"
              + " shapes.";
      case LAYERS ->
          "This lists groups that each have a style and an offset of their own. They are drawn"
              + " last.";
      case OFFSET ->
          "This [dx, dy] is added to every point of the layer, on top of its parent's offset.";
      case TRANSFORM -> "This scales, turns and moves the layer, before its offset is added.";
      case REPEAT ->
          "This draws copies of the layer. Each is scaled, turned and moved once more than the one"
              + " before.";
      case COUNT -> "This is the number of copies. The first of them is unchanged.";
      case MAP_SCALE ->
          "This multiplies points and radii, but not thicknesses or the size of text.";
      case ROTATE -> "This turns the layer by so many degrees, from +x towards +y.";
      case ABOUT ->
          "This is the point that scaling and turning leave in place. The default is [0, 0].";
      case MAP_OFFSET -> "This [dx, dy] is added after scaling and turning.";
      case COLOR -> "This is the colour of strokes and text. The default is black.";
      case FILL -> "This is the colour inside closed shapes. The default is none.";
      case THICKNESS -> "This is the width of strokes, in pixels. The default is 1.";
      case DASH ->
          "This gives the lengths of dashes and gaps in pixels, as [on, off, ...]. The default is"
              + " none.";
      case ARROW -> "This says which ends of an open shape get an arrowhead. The default is none.";
      case CAP -> "This shapes the ends of a stroke and of its dashes. The default is flat.";
      case TIE ->
          "This says which pixel a line takes when it passes midway between two. The default is"
              + " diagonal.";
      case SMOOTH ->
          "If this is true, pixels are shaded by the area that is covered, and points may have"
              + " decimals.";
      case WIDTH ->
          "This is the width of the canvas in pixels, before 'scale'. By default it fits the"
              + " content.";
      case HEIGHT ->
          "This is the height of the canvas in pixels, before 'scale'. By default it fits the"
              + " content.";
      case BACKGROUND ->
          "This is the colour behind the drawing, which may be 'transparent'. The default is"
              + " white.";
      case ORIGIN ->
          "This is the corner with the least x and y. With bottom-left, y points up, as it does by"
              + " default with axes and in a figure.";
      case MIN -> "This is the smallest visible [x, y]. It cannot be used with a window.";
      case SCALE -> "This enlarges each pixel to a square block with this side. The default is 1.";
      case WINDOW ->
          "This shows [xmin, ymin, xmax, ymax] in the scene's own units, which may have decimals."
              + " With 'fit', it shows all the content.";
      case MARGIN ->
          "This is the number of pixels left round the content by 'window: fit'. The default is 8.";
      case ASPECT ->
          "With 'window: fit', this is the drawn length of a y unit over that of an x unit."
              + " 'stretch' fills both sides, and 'geo' suits a map in degrees.";
      case AXES ->
          "This draws a frame with numbered ticks round the window. By default, y then points up.";
      case AXES_X -> "This is the name of the x axis.";
      case AXES_Y -> "This is the name of the y axis.";
      case GRID -> "If this is true, a faint line crosses the frame at each tick.";
      case LINE -> "This draws a segment, as in [x0, y0, x1, y1].";
      case RECT -> "This draws a rectangle from two opposite corners, which are both included.";
      case CIRCLE -> "This draws a circle round this centre. It needs 'radius' too.";
      case ELLIPSE -> "This draws an ellipse round this centre. It needs 'radii' too.";
      case POLYLINE -> "This draws an open path through these points.";
      case POLYGON ->
          "This draws a closed path through these points. A list of such rings makes a shape with"
              + " holes.";
      case ARC ->
          "This draws an arc round this centre. It needs 'angles' too, and 'radius' or 'radii'.";
      case BEZIER ->
          "This draws a quadratic curve from 3 control points, or n cubic curves from 3n + 1.";
      case DOT -> "This draws a point, or a list of them. Each dot's diameter is the thickness.";
      case TEXT -> "This draws a text. It needs 'at' too.";
      case MATH ->
          "This draws a formula in a small subset of LaTeX. It works only in a figure, and needs"
              + " 'at' too.";
      case RADIUS -> "This is the radius of a circle or an arc.";
      case RADII -> "These are the radii of an ellipse or an arc, along x and then along y.";
      case ANGLES ->
          "These are the angles at which an arc starts and ends, in degrees from +x towards +y.";
      case AT ->
          "This is where the text goes. It is a point on the baseline, unless there is an anchor.";
      case SIZE ->
          "This is the size of the text, in pixels to the em. The default is 14, or 18 for a"
              + " formula.";
      case ALIGN ->
          "This says which part of the text's baseline lies at 'at'. The default is left.";
      case ANCHOR ->
          "This is the compass point of the text that lies at 'at', so 'n' hangs the text below"
              + " that point.";
      case FROM -> "This is the first end of the segment.";
      case TO -> "This is the last end of the segment.";
      case X0 -> "This is the x of the first end.";
      case Y0 -> "This is the y of the first end.";
      case X1 -> "This is the x of the last end if x0 is given, and of the first end if x2 is.";
      case Y1 -> "This is the y of the last end if y0 is given, and of the first end if y2 is.";
      case X2 -> "This is the x of the last end.";
      case Y2 -> "This is the y of the last end.";
      case FILE ->
          "This draws a data file, whose name is relative to the scene. It may be a table, "
              + DataFile.otherFormats("or")
              + ".";
      case DATA_COLUMNS ->
          "This picks a table's columns, by name or by number from 1. Give x0, y0, x1 and y1 for"
              + " segments, or x and y for points.";
      case GROUP ->
          "A new polyline starts wherever this column of the table changes. With 'none', no column"
              + " starts one.";
      case DOTS -> "If this is true, the file's points are drawn as dots and are not joined.";
      case COLOR_BY -> "The values in this column of the table choose the colours.";
      case VIEW ->
          "This turns an OBJ model, or a table with a z column, by [azimuth, elevation] in"
              + " degrees.";
      case LABEL -> "This names the file's line in the legend, which comes with axes.";
      case MERIDIAN ->
          "This is the longitude at the centre of a map. The map is cut at the opposite one.";
      case X -> "This coordinate grows to the right.";
      case Y -> "This coordinate grows downward, or upward if the origin is bottom-left.";
      case TITLE -> "This replaces the usual title. Write '' to have none.";
      case CELL -> "This is the side of a grid cell, in pixels of the image.";
      case PIXELS -> "This draws each pixel as a square, or as a dot on a crossing of the grid.";
      case THEME -> "This picks the figure's colours. 'print' uses only black, white and grey.";
      case SHOW -> "This lists parts of the figure to add to those that are on by default.";
      case HIDE -> "This lists parts of the figure to leave out.";
      case TABLE -> "If this is true, the table of steps stands beside the grid.";
      case STEP -> "This shows one decision of the first shape. The decisions count from 0.";
      case SLIDE -> "If this is true, the figure is laid out to fill a slide, in large text.";
      case BLANK -> "If this is true, only the grid and the end points are drawn, for an exercise.";
      case ALGORITHM -> "This picks the line algorithm that is shown. The default is bresenham.";
      case NOTATION ->
          "This picks the wording. 'distance' calls the decision value p, and 'midpoint' calls it"
              + " d.";
      case FORM -> "This picks a circle's first decision value. The default is 1-r.";
      case DECIMALS -> "This shows fractions as decimals, to so many places.";
      case GUIDES ->
          "This lists shapes and labels that are drawn smoothly over the grid, and not as pixels."
              + " Their units are cells.";
      case PANELS ->
          "This lists scenes to set side by side. They inherit the other keys of this block, except"
              + " the title.";
      case COLUMNS -> "This picks the columns of the table of steps, in order.";
    };
  }
}
