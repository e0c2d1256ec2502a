package edgewise.internal.search;

import static edgewise.internal.tuning.VerdictTuning.ACTIVE_RADIUS;
import static edgewise.internal.tuning.VerdictTuning.CONFIRMATION_GROWTH;
import static edgewise.internal.tuning.VerdictTuning.LONGER_CONFIRMATIONS;

import edgewise.internal.evidence.FinalPoll;
import edgewise.internal.evidence.Multipliers;
import edgewise.internal.evidence.NoiseLine;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Scales;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.StepSize;
import edgewise.problem.Point;
import edgewise.run.PollKind;
import edgewise.run.Result;
import java.util.Optional;

/** Where a local search stands: its best evaluation, and the scales that it has come to use. */
final class Progress {
  private final SearchContext given;
  private final EvaluatedPoint start;
  private final Divergence divergence;
  private SearchContext context;
  private Evaluation best;
  private Point origin;

  Progress(SearchContext context, EvaluatedPoint start) {
    given = context;
    this.context = context;
    this.start = start;
    divergence = new Divergence(context.problem().region(), start.point());
    best = start.evaluation();
    origin = start.point();
    context.driver().takeBestProbe();
  }

  SearchContext context() {
    return context;
  }

  EvaluatedPoint start() {
    return start;
  }

  /** Where the last direct search began. */
  Point origin() {
    return origin;
  }

  /** The best evaluation, whether a search or a probe made it. */
  Evaluation best() {
    context.driver().takeBestProbe().ifPresent(this::offer);
    return best;
  }

  void offer(Evaluation evaluation) {
    best = context.merit().prefers(evaluation, best) ? evaluation : best;
  }

  /** The gain from the start to the best point. */
  double gain() {
    return gainFrom(start.evaluation());
  }

  double gainFrom(Evaluation earlier) {
    return -context.merit().change(earlier, best());
  }

  Resolution resolution() {
    return context.resolutionAt(best());
  }

  /** An iteration for probes around the best point. */
  Iteration open() {
    return context.driver().open(context.locate(best()));
  }

  /** Goes on with other scales, if there are any, and tells whether there were. */
  boolean rescale(Optional<Scales> scales) {
    best = best();
    context = scales.map(context::rescaled).orElse(context);
    return scales.isPresent();
  }

  /** Runs a direct search from the first step size. */
  Halt search(Evaluation from, Phase phase) {
    return search(from, context.problem().firstStep(), phase);
  }

  /** Polls at the last step size around the best point, until a poll fails. */
  Halt poll() {
    return poll(context.toleranceAt(best()));
  }

  /**
   * Does the same for a point that is known to be optimal. If polls keep finding gains that do not
   * matter, a longer step passes over them.
   */
  Halt confirm() {
    Halt halt = poll();
    for (int k = 0; k < LONGER_CONFIRMATIONS && halt.cause() == Halt.Cause.MOVING; k++) {
      halt = poll(CONFIRMATION_GROWTH * halt.step());
    }
    return halt;
  }

  private Halt poll(double step) {
    return search(best(), context.problem().firstStep().atMost(step), Phase.POLL_ONLY);
  }

  /** Measures the noise at the best point, and tells whether it is clearly more than was known. */
  boolean measureNoise() {
    Iteration iteration = open();
    NoiseLine line = context.noiseLine(iteration);
    context.driver().probe(iteration, line.from(context.options().stepTolerance()));
    return line.teach(context.noise());
  }

  Multipliers multipliersAt(FeasiblePoint point) {
    PreparedProblem problem = context.problem();
    // Under noise the last step is long, and a point that was aimed at a face is much nearer to it.
    double radius =
        Math.min(
            context.toleranceAt(best()),
            Math.max(context.options().stepTolerance(), ACTIVE_RADIUS));
    return new Multipliers(problem.written(), problem.region(), point.distances(), radius);
  }

  /** The ending at the best point, in the space that the search was given. */
  Ending ending(Ending.Cause cause, Halt last, Optional<Result.Optimality> optimality) {
    Optional<PollKind> poll =
        last.finalPoll().map(FinalPoll::kind).filter(kind -> cause.isConvergence());
    return new Ending(cause, given.locate(best()), last.step(), poll, optimality);
  }

  private Halt search(Evaluation from, StepSize first, Phase phase) {
    origin = from.point();
    Halt halt =
        new DirectSearch(context, context.driver().resume(from, first), first, phase, divergence)
            .run();
    // Of equal values, the one that was polled around is the best.
    best =
        context.merit().prefers(best(), halt.best().evaluation()) ? best : halt.best().evaluation();
    return halt;
  }
}
