package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.audit.AnswerReader;
import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Case;
import dev.jaggy.audit.Finding;
import dev.jaggy.audit.Interview;
import dev.jaggy.audit.Subject;
import dev.jaggy.audit.Verdict;
import dev.jaggy.audit.circle.CircleRules;
import dev.jaggy.audit.line.LineAudit;
import dev.jaggy.data.common.Input;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.pixel.Tie;
import dev.jaggy.report.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code jaggy audit}: judges a drawing routine by its answers to fixed cases. */
final class AuditCommand implements Command {
  private static final int TIMEOUT_SECONDS = 30;
  private static final Flag SHAPE =
      Flag.choice("shape", "SHAPE", "what the routine draws (default: line)", Shape.values());
  private static final Flag REACH =
      Flag.valued("reach", "N", "add cases that lie up to N pixels off the canvas");
  private static final Flag TIE =
      Flag.choice(
          "tie",
          "RULE",
          "demand this rule where a line passes midway between two pixels (default: either is"
              + " right)",
          Tie.values());
  private static final Flag OPEN_END =
      Flag.toggle("open-end", "the last pixel is meant to be left out");
  private static final Flag OCTANTS =
      Flag.valued(
          "octants", "LIST", "judge only the lines of these octants, from 1 to 8, with commas");
  private static final Flag CANVAS =
      Flag.valued("canvas", "N", "add large cases, on a canvas of N x N pixels, up to 4096");
  private static final Flag TIMEOUT =
      Flag.valued(
          "timeout", "S", "seconds to wait for an answer (default: " + TIMEOUT_SECONDS + ")");
  private static final Flag CASES = Flag.toggle("cases", "print the cases, and run nothing");
  private static final Flag ANSWERS =
      Flag.valued("answers", "FILE", "judge the answers in a file, or - for standard input");

  private enum Shape {
    LINE,
    CIRCLE
  }

  @Override
  public String help() {
    return """
    [options] -- COMMAND...

    Tests a line or circle routine, and says what is wrong with it. COMMAND reads
    cases, one a line, as 'x0 y0 x1 y1' or 'cx cy r' on a 64 x 64 canvas. It answers
    each with one line: its pixels, as x y pairs in any order and any punctuation.

    Examples:
      jaggy audit -- python3 my_line.py
      jaggy audit --shape circle -- ./my_circle
      jaggy audit --reach 100 --tie axial --junit audit.xml -- ./my_line
      jaggy audit --cases > cases.txt; jaggy audit --answers from_board.txt
    """;
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(
        Flag.under("What is asked", SHAPE, REACH, CANVAS),
        Flag.under("What is right, for lines", TIE, OPEN_END, OCTANTS),
        Flag.under("Getting the answers", TIMEOUT, CASES, ANSWERS),
        Reports.FLAGS);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    boolean hasCommand = !arguments.operands().isEmpty();
    if (Stream.of(CASES, ANSWERS).filter(arguments::has).count() != (hasCommand ? 0 : 1)) {
      throw new UsageException(
          "give one of a command after --, " + CASES + " and " + ANSWERS + " FILE");
    }
    Subject subject = subject(arguments);
    int timeout =
        requireNonNullElse(arguments.whole(TIMEOUT, 1, Integer.MAX_VALUE), TIMEOUT_SECONDS);
    Answers answers = new Answers(subject);
    if (arguments.has(CASES)) {
      console.print(
          answers.cases().stream().map(each -> each.input() + "\n").collect(Collectors.joining()));
      return OK;
    }
    Reports reports = Reports.begin(CommandName.AUDIT, arguments, console, null);
    Path file = arguments.path(ANSWERS);
    if (file != null) {
      AnswerReader.readFile(stored(file, console)::open, answers);
    } else {
      Interview.hold(
          arguments.operands(),
          answers,
          Duration.ofSeconds(timeout),
          warning -> console.warning("jaggy: warning: " + warning));
    }
    Verdict verdict = new Verdict(answers);
    for (Finding finding : verdict.findings()) {
      console.failure(finding.kind() + ":", finding.details().replaceAll("\n(?=.)", "\n  ") + "\n");
    }
    console.verdict(verdict.passed(), verdict.summary());
    Outcome outcome =
        new Outcome(
            CommandName.AUDIT.toString(),
            verdict.results(reports.failureImages()),
            Outcome.Scope.WHOLE);
    if (!reports.write(outcome, verdict::json)) {
      return ERROR;
    }
    return verdict.passed() ? OK : DIFFERENT;
  }

  private static Subject subject(Arguments arguments) {
    int reach = requireNonNullElse(arguments.whole(REACH, 0, Subject.MAX_REACH), 0);
    int canvas =
        requireNonNullElse(
            arguments.whole(CANVAS, Case.USUAL_SIDE, Subject.MAX_CANVAS), Case.USUAL_SIDE);
    if (arguments.keyword(SHAPE, Shape.values()) == Shape.CIRCLE) {
      refuseForCircles(
          arguments, TIE, "a circle with a whole radius never passes midway between two pixels");
      refuseForCircles(arguments, OPEN_END, "a circle has no last pixel");
      refuseForCircles(arguments, OCTANTS, "every circle has all eight octants");
      return new CircleRules(reach, canvas);
    }
    return new LineAudit(
        reach,
        arguments.givenKeyword(TIE, Tie.values()),
        arguments.has(OPEN_END),
        octants(arguments),
        canvas);
  }

  private static void refuseForCircles(Arguments arguments, Flag flag, String reason) {
    if (arguments.has(flag)) {
      throw new UsageException(flag + " is only for lines: " + reason);
    }
  }

  /** A large file of answers is streamed. */
  private static Input stored(Path file, Console console) throws IOException {
    try {
      return Inputs.open(file, console);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  private static Set<Integer> octants(Arguments arguments) {
    String text = arguments.text(OCTANTS);
    if (text != null && !text.matches("[1-8](, ?[1-8])*")) {
      throw new UsageException(
          OCTANTS
              + " needs numbers from 1 to 8 with commas, as in 1,2, not "
              + Printable.quoted(text));
    }
    return text == null
        ? LineAudit.ALL_OCTANTS
        : Arrays.stream(text.split(", ?", -1)).map(Integer::valueOf).collect(Collectors.toSet());
  }
}
