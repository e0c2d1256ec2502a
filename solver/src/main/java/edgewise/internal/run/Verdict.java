package edgewise.internal.run;

import edgewise.internal.evaluation.StopCause;
import edgewise.internal.search.Ending;
import edgewise.internal.work.Activity;
import edgewise.run.Assessment;
import edgewise.run.Status;
import java.util.List;
import java.util.Optional;

/** A run's status, and the sentence that says why it ended and what to try. */
record Verdict(Status status, String reason) {
  static final Verdict INFEASIBLE =
      new Verdict(
          Status.INFEASIBLE,
          "No point satisfies the constraints; relax one of those in the conflict.");

  static final Verdict NO_VALUE =
      new Verdict(
          Status.FAILED,
          "No evaluation gave a value; look at the first failure, or give a start that has one.");

  /** The verdict of a run that was stopped while it prepared. */
  static Verdict beforeSearch(StopCause stop, Activity task) {
    return new Verdict(
        of(stop).status(),
        "%s while %s, before the search began."
            .formatted(
                stop == StopCause.TIME
                    ? "The time limit passed"
                    : "The run was stopped from outside",
                task.phrase()));
  }

  static final Verdict NO_ALLOWED_POINT =
      new Verdict(
          Status.UNSATISFIED,
          "No point was found that keeps the hard rules, so nothing was evaluated; relax them, or give a start that keeps them.");

  static Verdict of(StopCause stop) {
    return switch (stop) {
      case EVALUATIONS ->
          new Verdict(
              Status.BUDGET,
              "The budget of evaluations is spent; a larger one may find a better point.");
      case TIME ->
          new Verdict(
              Status.BUDGET, "The time limit has passed; more time may find a better point.");
      case TARGET -> new Verdict(Status.TARGET, "A value reached the target.");
      case INTERRUPT ->
          new Verdict(
              Status.INTERRUPTED,
              "The run was stopped from outside; with a journal, running it again goes on from here.");
      case NO_VALUE -> NO_VALUE;
    };
  }

  /** This verdict, unless the best point misses nonlinear constraints. An interrupt stays one. */
  Verdict given(Optional<Assessment> best) {
    List<String> missed = best.map(Assessment::missed).orElse(List.of());
    if (missed.isEmpty()) {
      return this;
    }
    String fact =
        "No point met the nonlinear constraints, and the nearest misses "
            + String.join(", ", missed)
            + ". ";
    if (status == Status.INTERRUPTED) {
      return new Verdict(status, fact + reason);
    }
    String advice =
        "They may contradict each other, hold only far from here, or have tolerances below their noise; relax them, or try other starts.";
    return new Verdict(Status.UNSATISFIED, fact + (status == Status.BUDGET ? reason : advice));
  }

  /** The verdict of a run whose best search ended by itself. */
  static Verdict of(Ending.Cause cause) {
    return switch (cause) {
      case CONVERGED ->
          new Verdict(
              Status.CONVERGED,
              "No feasible direction improves, and the slopes there are those of a local optimum.");
      case CONVERGED_TO_NOISE ->
          new Verdict(
              Status.CONVERGED,
              "No more is left to gain than the noise in the values; only more precise values can show a better point.");
      case CONVERGED_AT_KINK ->
          new Verdict(
              Status.CONVERGED,
              "The slope changes abruptly here, and the slopes from all sides leave no feasible direction that improves.");
      case FLAT ->
          new Verdict(
              Status.STALLED,
              "The objective is flat around the start, and nothing better was found elsewhere; give a start where it varies, or try more starts.");
      case ROUGH ->
          new Verdict(
              Status.STALLED,
              "The objective is not smooth here, and no way on was found or ruled out; try more starts, or give its pieces as separate outputs.");
      case TOO_NOISY ->
          new Verdict(
              Status.STALLED,
              "The noise in the values is nearly as large as their changes; make them more precise, or give larger scales.");
      case AT_WALL ->
          new Verdict(
              Status.STALLED,
              "The way on leads to failed evaluations, and none was found along them; declare the limit that they stand for as a constraint.");
      case UNSETTLED ->
          new Verdict(
              Status.STALLED,
              "The best point meets the nonlinear constraints, but the search could not settle on them; give them wider tolerances, or make the outputs more precise.");
      case UNSCALED ->
          new Verdict(
              Status.STALLED,
              "No scales were found that suit the variables here; give each a scale, or a start of the right size.");
      case DIVERGED ->
          new Verdict(
              Status.UNBOUNDED,
              "The value kept improving while x grew without limit; a bound may be missing.");
      case FAILURES ->
          new Verdict(
              Status.FAILED,
              "The evaluations around the best point all fail, or are all far worse however near they lie; check that the objective still works, and that the best value is right.");
      case STOPPED, OVERTAKEN ->
          throw new IllegalArgumentException("the run goes on after " + cause);
    };
  }
}
