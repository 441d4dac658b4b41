package dev.jaggy.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Formula;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Bounds;
import java.util.ArrayList;
import java.util.List;

/**
 * A formula set in the bundled font much as TeX would set it, with its baseline starting at (0, 0).
 */
record Typeset(List<Mark> marks, double width) {
  private static final double SLANT = 0.2;
  private static final double SCRIPT = 0.72;
  private static final double SMALLEST_SCRIPT = 0.55;

  /** The height of a minus sign and of a fraction's bar, in ems. */
  private static final double AXIS = 0.31;

  static Typeset of(Formula formula, double size, int color) {
    return new Setter(size, color).set(formula, size);
  }

  private Bounds bounds() {
    return Mark.extent(marks, new Bounds(0, 0, width, 0));
  }

  private void addTo(List<Mark> others, double dx, double dy) {
    marks.forEach(mark -> others.add(mark.moved(dx, dy)));
  }

  private record Setter(double fullSize, int color) {
    Typeset set(Formula formula, double size) {

      if (formula instanceof Formula.Symbol symbol) {
        TextLine line =
            new TextLine(symbol.text(), size, symbol.role() == Formula.Role.ITALIC ? SLANT : 0);
        return new Typeset(
            List.of(new Mark.Text(line, 0, 0, Label.Align.LEFT, color)), line.width());
      }
      if (formula instanceof Formula.Scripts scripts) {
        return scripts(scripts, size);
      }
      if (formula instanceof Formula.Quotient quotient) {
        return quotient(quotient, size);
      }
      if (formula instanceof Formula.Root root) {
        return root(set(root.radicand(), size), size);
      }
      if (formula instanceof Formula.Bracketed bracketed) {
        return bracketed(bracketed, size);
      }
      return row(((Formula.Row) formula).parts(), size);
    }

    private Typeset scripts(Formula.Scripts scripts, double size) {
      List<Mark> marks = new ArrayList<>();
      double smaller = smaller(size);
      Typeset base = set(scripts.base(), size);
      Typeset lower = set(requireNonNullElse(scripts.lower(), new Formula.Row(List.of())), smaller);
      Typeset upper = set(requireNonNullElse(scripts.upper(), new Formula.Row(List.of())), smaller);
      base.addTo(marks, 0, 0);
      lower.addTo(
          marks, base.width, base.bounds().maxY() + (scripts.upper() == null ? 0 : 0.08 * size));
      upper.addTo(
          marks,
          base.width + 0.08 * size,
          Math.min(-0.4 * size, base.bounds().minY() + 0.4 * size));
      return new Typeset(
          marks, base.width + Math.max(lower.width, upper.width + 0.08 * size) + 0.04 * size);
    }

    private Typeset quotient(Formula.Quotient quotient, double size) {
      List<Mark> marks = new ArrayList<>();
      double smaller = smaller(size);
      Typeset above = set(quotient.above(), smaller);
      Typeset below = set(quotient.below(), smaller);
      double width = Math.max(above.width, below.width) + 0.35 * size;
      double bar = -AXIS * size;
      above.addTo(marks, (width - above.width) / 2, bar - above.bounds().maxY() - 0.03 * size);
      below.addTo(marks, (width - below.width) / 2, bar - below.bounds().minY() + 0.09 * size);
      marks.add(
          new Mark.Stroke(0.1 * size, bar, width - 0.1 * size, bar, color, Math.max(1, size / 18)));
      return new Typeset(marks, width);
    }

    /** The size of scripts and of a fraction's parts. */
    private double smaller(double size) {
      return Math.max(SCRIPT * size, SMALLEST_SCRIPT * fullSize);
    }

    /** The sign is a tick, a stroke down and a stroke up, which runs on over the radicand. */
    private Typeset root(Typeset radicand, double size) {
      List<Mark> marks = new ArrayList<>();
      double sign = 0.65 * size;
      double width = sign + radicand.width + 0.1 * size;
      double top = radicand.bounds().minY() - 0.05 * size;
      double bottom = radicand.bounds().maxY();
      double[] xs = {0.05 * size, 0.17 * size, 0.35 * size, 0.6 * size, width};
      double[] ys = {bottom - 0.42 * size, bottom - 0.5 * size, bottom, top, top};
      for (int i = 1; i < xs.length; i++) {
        marks.add(
            new Mark.Stroke(xs[i - 1], ys[i - 1], xs[i], ys[i], color, Math.max(1, size / 18)));
      }
      radicand.addTo(marks, sign, 0);
      return new Typeset(marks, width + 0.05 * size);
    }

    /** The brackets are set in larger type, and stay centred on the axis. */
    private Typeset bracketed(Formula.Bracketed formula, double size) {
      Typeset inside = set(formula.inside(), size);
      double axis = -AXIS * size;
      double reach = Math.max(axis - inside.bounds().minY(), inside.bounds().maxY() - axis);
      double grown = Math.max(size, 2 * reach - 0.25 * size);
      Typeset left = set(formula.left(), grown);
      Typeset right = set(formula.right(), grown);
      List<Mark> marks = new ArrayList<>();
      left.addTo(marks, 0, axis + AXIS * grown);
      inside.addTo(marks, left.width, 0);
      right.addTo(marks, left.width + inside.width, axis + AXIS * grown);
      return new Typeset(marks, left.width + inside.width + right.width);
    }

    /**
     * Relations and operators get room on both sides, except in scripts. A sign that opens an
     * expression is no operator.
     */
    private Typeset row(List<Formula> parts, double size) {
      List<Mark> marks = new ArrayList<>();
      double x = 0;
      Formula.Role before = Formula.Role.OPENING;
      for (Formula part : parts) {
        Formula.Role role =
            part instanceof Formula.Symbol symbol ? symbol.role() : Formula.Role.UPRIGHT;
        boolean afterOperand = before == Formula.Role.ITALIC || before == Formula.Role.UPRIGHT;
        double room = size < fullSize ? 0 : size * roomBeside(role, afterOperand);
        Typeset set = set(part, size);
        set.addTo(marks, x + room, 0);
        x +=
            set.width
                + 2 * room
                + (role == Formula.Role.PUNCTUATION && size == fullSize ? 0.2 * size : 0);
        before = role;
      }
      return new Typeset(marks, x);
    }

    /** The space on each side of a symbol, in ems. */
    private static double roomBeside(Formula.Role role, boolean afterOperand) {
      if (role == Formula.Role.RELATION) {
        return 0.2;
      }
      return role == Formula.Role.OPERATOR && afterOperand ? 0.14 : 0;
    }
  }
}
