package dev.jaggy.teach.trace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.json.Json;
import dev.jaggy.pixel.Bresenham;
import dev.jaggy.pixel.Line;
import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import dev.jaggy.scene.TraceOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Bresenham's algorithm on one line. */
public record LineTrace(int x0, int y0, int x1, int y1, Tie tie, TraceOptions options)
    implements Walk {

  @Override
  public String subject() {
    return "Line from " + start() + " to " + end();
  }

  @Override
  public Map<String, @Nullable Object> description() {
    return Json.object("shape", "line", "from", List.of(x0, y0), "to", List.of(x1, y1), "tie", tie);
  }

  @Override
  public Point start() {
    return new Point(x0, y0);
  }

  @Override
  public Point end() {
    return new Point(x1, y1);
  }

  @Override
  public void run(Consumer<Step> steps) {
    Step.Recorder recorder = new Step.Recorder(steps);
    Point axial = axial();
    Point diagonal = diagonal();
    Bresenham.line(
        x0,
        y0,
        x1,
        y1,
        tie,
        (x, y, p) -> recorder.visit(new Point(x, y), BigDecimal.valueOf(p), axial, diagonal));
  }

  @Override
  public Step stepFrom(long k, Point at, BigDecimal p, @Nullable Point move) {
    Point made = requireNonNullElse(move, p.signum() >= tie.bias(x0, x1) ? diagonal() : axial());
    BigDecimal added =
        BigDecimal.valueOf(2 * minor() - (made.equals(diagonal()) ? 2 * length() : 0));
    return new Step(k, at, p, axial(), diagonal(), at.plus(made), p.add(added));
  }

  /** The number of steps. */
  long length() {
    return Math.max(deltaX(), deltaY());
  }

  /** Counted anticlockwise from 1, with y upward. */
  private int octant() {
    return new Line(x0, y0, x1, y1, tie).octant();
  }

  @Override
  public String summary() {
    return Prose.fill(
        "$Δx = %s$, $Δy = %s$, $%s = %s$", deltaX(), deltaY(), firstFormula(), firstValue());
  }

  private String firstFormula() {
    return symbol(0) + " = 2" + minorName() + " − " + majorName();
  }

  private long firstValue() {
    return 2 * minor() - length();
  }

  @Override
  public List<String> setup() {
    if (length() == 0) {
      return List.of("$Δx = 0$ and $Δy = 0$: the line is one pixel, and takes no steps.");
    }
    String major = isSteep() ? "$Δy > Δx$, so $y$" : "$Δx ≥ Δy$, so $x$";
    String axial = name(axial());
    String diagonal = name(diagonal());
    String axialSum = Prose.fill("2%s = 2·%s = %s", minorName(), minor(), 2 * minor());
    String diagonalSum =
        Prose.fill(
            "2(%s − %s) = 2(%s − %s) = %s",
            minorName(), majorName(), minor(), length(), 2 * (minor() - length()));
    String increments =
        options.notation() == TraceOptions.Notation.MIDPOINT
            ? "Increments: $Δ$%s $= %s$ and $Δ$%s $= %s$."
            : "A step %s adds $%s$, and a step %s adds $%s$.";
    return List.of(
        deltas(),
        Prose.fill(
                "Octant %s: %s changes at every step. Each step goes %s or %s,",
                octant(), major, axial, diagonal)
            + Prose.fill(" and there are $%s = %s$ of them.", majorName(), length()),
        Prose.fill(
            "First value: $%s = 2·%s − %s = %s$.", firstFormula(), minor(), length(), firstValue()),
        Prose.fill(increments, axial, axialSum, diagonal, diagonalSum));
  }

  String deltas() {
    return Prose.fill("$Δx = |%s − %s| = %s$", x1, Prose.operand(x0), deltaX())
        + Prose.fill(" and $Δy = |%s − %s| = %s$.", y1, Prose.operand(y0), deltaY());
  }

  @Override
  public List<Streamed<String>> solution() {
    return List.of(setup()::forEach, this::workings, Prose.listing("Pixels:", this::pixels));
  }

  @Override
  public String reason(Step step) {
    return options.notation() == TraceOptions.Notation.DISTANCE
        ? name(step.move()) + " is nearer the line"
        : midpointReason(step);
  }

  @Override
  public String midpointReason(Step step) {
    String side =
        switch (name(step.move().minus(step.rejected()))) {
          case "N" -> "above";
          case "S" -> "below";
          case "E" -> "to the right of";
          default -> "to the left of";
        };
    return "the line passes " + side + " the midpoint M";
  }

  @Override
  public String tieReason(Step step) {
    String other = step.isDiagonal() ? "axial" : "diagonal";
    return "a tie, as the line passes through the midpoint M. "
        + Prose.fill(
            "The %s rule picks %s; the %s rule would pick %s",
            tie, name(step.move()), other, name(step.rejected()));
  }

  @Override
  public String update(Step step) {
    return Prose.number(requireNonNull(step.p()))
        + (step.isDiagonal() ? " − " + 2 * (length() - minor()) : " + " + 2 * minor());
  }

  @Override
  public List<String> rules(long k) {
    String move = name(tie.bias(x0, x1) == 0 ? diagonal() : axial());
    return tiesBy(k)
        ? List.of(Prose.fill("Tie rule: %s (at $%s = 0$, step %s).", tie, letter(), move))
        : List.of();
  }

  /** A blank figure and the caption of a tie name the rule already. */
  @Override
  public List<String> tableNotes(long k) {
    return options.blank() || (k != FINISHED && steps().get((int) k).isTie())
        ? List.of()
        : rules(k);
  }

  /**
   * Whether any step up to step k is a tie. The line meets a pixel's centre once a period. It meets
   * a midpoint only halfway through a period, so only if that is even.
   */
  boolean tiesBy(long k) {
    long common = BigInteger.valueOf(length()).gcd(BigInteger.valueOf(minor())).longValue();
    long period = length() / Math.max(1, common);
    return period > 0 && period % 2 == 0 && period / 2 - 1 <= k;
  }

  @Override
  public Overlay overlay(long k) {
    Overlay overlay = decisions(k, new Point(0, 0));
    pixelsBefore(k)
        .forEach(pixel -> overlay.pixels.add(new Overlay.Pixel(pixel, Overlay.Role.DRAWN)));
    overlay.distance = overlay.choice == null ? null : distance(overlay.choice.step());
    return overlay;
  }

  /** For a line of n steps, d₁ + d₂ = 1 and p = n (d₁ − d₂), so d₁ = (n + p) / 2n. */
  private Overlay.Distance distance(Step step) {
    long p = requireNonNull(step.p()).longValueExact();
    Fraction first = Fraction.of(0, 1, length() + p, 2 * length(), options.decimals()).asDecisive();
    // Where the decision values are d₀, d₁ and so on, the distances need other names.
    List<String> names = letter().equals("d") ? List.of("s", "t") : List.of("d₁", "d₂");
    String second = Prose.fill(first.value() > 1 ? "(%s)" : "%s", first.complement());
    String sum =
        Prose.fill(
            "$%s = %s(%s) = %s(%s − %s) = %s$",
            symbol(step.k()), majorName(), String.join(" − ", names), length(), first, second, p);
    String move = name(step.move());
    String verdict =
        step.isTie()
            ? ": a tie, and the " + tie + " rule picks " + move
            : ", so " + move + " is nearer";
    return new Overlay.Distance(first, names.get(0), names.get(1), sum + verdict + ".");
  }

  private long deltaX() {
    return Math.abs((long) x1 - x0);
  }

  private long deltaY() {
    return Math.abs((long) y1 - y0);
  }

  private long minor() {
    return Math.min(deltaX(), deltaY());
  }

  boolean isSteep() {
    return deltaY() > deltaX();
  }

  private String majorName() {
    return isSteep() ? "Δy" : "Δx";
  }

  private String minorName() {
    return isSteep() ? "Δx" : "Δy";
  }

  /** A level or upright line never takes its diagonal candidate, but a figure still shows one. */
  private Point diagonal() {
    return new Point(x1 < x0 ? -1 : 1, y1 < y0 ? -1 : 1);
  }

  private Point axial() {
    return isSteep() ? new Point(0, diagonal().y()) : new Point(diagonal().x(), 0);
  }
}
