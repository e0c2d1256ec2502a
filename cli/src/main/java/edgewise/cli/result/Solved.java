package edgewise.cli.result;

import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import edgewise.run.Options;
import edgewise.run.PollKind;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finished run, with the wording that the summary, the JSON and the report share.
 *
 * @param digits the digits to which the formula was evaluated, or null for doubles
 * @param warnings those about the file, and those of the run
 */
public record Solved(
    String name,
    Study study,
    Options options,
    StudyResult ended,
    @Nullable Integer digits,
    List<String> warnings) {
  // Two more than the default step tolerance resolves; --json has every bit.
  private static final int SHOWN_DIGITS = 10;

  /** Returns the status, the best point, the effort and the multipliers. */
  public Result result() {
    return ended.result();
  }

  /** Returns the variables' names. */
  public List<String> names() {
    return study.region().variables().stream().map(Variable::name).toList();
  }

  /** Returns the best value to the digits that are worth reading. */
  public String value(Result.Best best) {
    return digits == null
        ? Words.number(best.value().value(), SHOWN_DIGITS)
        : decimal(best.value().exact(), digits);
  }

  /** Returns a point's coordinates to the digits that are worth reading. */
  public List<String> coordinates(Point x) {
    List<Rational> exact = x.exact().orElse(null);
    Integer precision = digits;
    return precision == null || exact == null
        ? IntStream.range(0, x.size())
            .mapToObj(j -> x.isStepped(j) ? x.text(j) : Words.number(x.get(j), SHOWN_DIGITS))
            .toList()
        : exact.stream().map(v -> decimal(v, precision)).toList();
  }

  /** Says why the run ended, as a phrase. */
  public String verdict() {
    String spent = Words.count(result().evaluations(), "evaluation");
    return switch (result().status()) {
      case CONVERGED -> "converged after " + spent;
      case STALLED -> "stalled after " + spent;
      case UNSATISFIED -> "unsatisfied after " + spent;
      case BUDGET -> "the budget ran out after " + spent;
      case TARGET -> "reached the target after " + spent;
      case INTERRUPTED -> "interrupted after " + spent;
      case FAILED -> "failed after " + spent;
      case UNBOUNDED -> "unbounded: x diverged while the value kept improving, after " + spent;
      case INFEASIBLE -> "infeasible, so nothing was evaluated";
    };
  }

  /** Says what the exact core did for the floating one, as a sentence. */
  public String crossCheck() {
    Result.CrossCheck check = result().crossCheck();
    return "The exact core checked "
        + check.checked()
        + " of "
        + Words.count(check.cones(), "cone")
        + " and replaced "
        + check.replaced()
        + (check.checked() == 0
            ? "."
            : "; the worst angle was " + Words.number(check.worstAngle(), 2) + " rad.");
  }

  /**
   * Says how busy the workers were, as a sentence. It depends on timing, so it is part of the
   * result only if the run does too.
   */
  public Optional<String> workload() {
    return ended().utilization().stream()
        .mapToObj(share -> Math.round(100 * share))
        .map(
            percent ->
                "The " + options.workers() + " workers were busy " + percent + "% of the time.")
        .findFirst();
  }

  /** Returns what a reader should know besides the answer, a sentence each. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    Result result = result();
    Result.Effort effort = result.effort();
    if (effort.failures() > 0) {
      remarks.add(
          Words.count(effort.failures(), "evaluation")
              + " failed. The first: "
              + Hints.printable(effort.firstFailure().orElse("unknown")));
    }
    if (result.status() == Status.BUDGET && result.best().isPresent()) {
      remarks.add("The step was still " + Words.number(effort.step(), 2) + ".");
    }
    ended()
        .noise()
        .ifPresent(
            noise -> remarks.add("The values have noise of about " + Words.number(noise, 1) + "."));
    ended()
        .standardError()
        .ifPresent(
            error ->
                remarks.add(
                    "The value is the mean of repeats at this point, with a standard error of "
                        + Words.number(error, 2)
                        + "."));
    workload().filter(any -> options.async()).ifPresent(remarks::add);
    if (result.finalPoll().equals(Optional.of(PollKind.ADAPTIVE))) {
      remarks.add("The last cone had too many rays to poll them all, so the poll was adaptive.");
    }
    return remarks;
  }

  private static String decimal(Rational value, int digits) {
    BigDecimal quotient =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(digits));
    return Words.number(quotient, digits);
  }
}
