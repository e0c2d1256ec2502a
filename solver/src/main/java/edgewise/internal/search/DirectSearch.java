package edgewise.internal.search;

import edgewise.internal.poll.Poll;
import edgewise.internal.poll.SimplexGradient;
import edgewise.internal.region.Scales;
import edgewise.internal.space.StepSize;
import edgewise.internal.trial.EvaluatedPoint;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.PollReport;
import edgewise.internal.trial.TrialStep;
import edgewise.internal.trial.Trials;
import edgewise.run.Options;
import edgewise.run.PollKind;
import edgewise.run.Search;
import edgewise.run.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One search from one start: search steps while they succeed, then a poll, then the step's update
 * (Lewis and Torczon 2000, Figure 3.4; Lewis, Shepherd and Torczon 2007, Algorithm 8.1). The step
 * shrinks only after a failed poll, and only a failed poll around the best point is convergence.
 *
 * <p>A trusted model runs ahead of the step, down to the tolerance, and a failed poll then lets the
 * step jump there. A guarded model stays at or above the step, so every size gets its poll.
 */
final class DirectSearch {
  // After this many failed evaluations in a row, or polls without a conclusion, none will come.
  private static final int PATIENCE = 8;

  // For each dimension. The theory needs polls to recur; this keeps them to a few values in 100.
  private static final int ROUNDS_BETWEEN_POLLS = 50;

  private final Trials trials;
  private final Poll poll;
  private final Options options;
  private final StepControl control;
  private final @Nullable ModelSearch model;
  private final PollOrdering slopes = new PollOrdering();
  private final Smoothness smoothness = new Smoothness();
  private final Scales scales;
  private final Divergence divergence;
  private @Nullable ModelSearch trusted;
  private EvaluatedPoint centre;
  private int roundsSincePoll;
  private int inconclusive;
  private int pollsInARow;

  DirectSearch(
      Trials trials,
      Poll poll,
      Options options,
      PreparedProblem setting,
      EvaluatedPoint start,
      boolean trusting) {
    StepSize first = setting.firstStep();
    this.trials = trials;
    this.poll = poll;
    this.options = options;
    control = new StepControl(options, first);
    centre = start;
    scales = setting.scales();
    divergence = new Divergence(trials.region(), start.site().point());
    model =
        options.search() == Search.MODEL && trials.region().dimension() > 0
            ? new ModelSearch(trials.region().axes(), first.size(), options.workers())
            : null;
    trusted = trusting ? model : null;
  }

  /** Whether the step jumped although the objective is not smooth, so that nothing is proved. */
  boolean trustWasMisplaced() {
    return trusted != null && control.hasJumped() && smoothness.isRough();
  }

  Ending run() {
    while (!trials.isStopped() && !trials.adoptPast()) {
      if (divergence.showsAt(centre.site().point())) {
        return ending(Status.UNBOUNDED);
      }
      control.tighten(scales.excessAt(centre.site().point()));
      if (!modelStep() && !callersStep()) {
        Optional<Ending> ending = poll();
        if (ending.isPresent()) {
          return ending.get();
        }
      }
    }
    Optional<double[]> gradient = model == null ? Optional.empty() : model.gradient();
    double step = model == null ? control.size() : Math.min(control.size(), model.radius());
    return new Ending(Optional.empty(), centre, step, Optional.empty(), gradient);
  }

  /** Tells whether the model made trials. */
  private boolean modelStep() {
    int allowed = ROUNDS_BETWEEN_POLLS * (trials.region().dimension() + 1);
    if (model == null || roundsSincePoll++ >= allowed) {
      return false;
    }
    Iteration iteration = new Iteration(trials, centre, control.step(), 0);
    model.step(iteration, trusted == null ? control.size() : control.leastNext());
    if (iteration.probes().isEmpty()) {
      return trials.isStopped();
    }
    pollsInARow = 0;
    smoothness.observeValues(iteration);
    centre = iteration.endSearch(model.radius());
    return true;
  }

  /** Tells whether one of the caller's proposals was a success. */
  private boolean callersStep() {
    if (options.searchStep().isEmpty()) {
      return false;
    }
    Iteration iteration = new Iteration(trials, centre, control.step(), control.decrease());
    List<double[]> proposals =
        options.searchStep().get().propose(centre.site().point(), control.size());
    for (int i = 0; i < proposals.size() && !iteration.isSuccess(); i += options.workers()) {
      List<double[]> batch =
          proposals.subList(i, Math.min(i + options.workers(), proposals.size()));
      iteration.evaluateSteps(
          batch.stream().map(x -> trials.stepTowards(centre.site(), x)).toList());
    }
    if (!iteration.probes().isEmpty()) {
      teachModel(iteration);
      centre = iteration.endSearch(control.size());
    }
    return iteration.isSuccess() || trials.isStopped();
  }

  private Optional<Ending> poll() {
    roundsSincePoll = 0;
    pollsInARow++;
    Iteration iteration = new Iteration(trials, centre, control.step(), control.decrease());
    PollReport report =
        trusted == null
            ? poll.run(iteration, control.size(), slopes::predict)
            : pollBeside(trusted, iteration);
    if (trials.isStopped()) {
      centre = iteration.best().map(TrialStep::sample).orElse(centre);
      return Optional.empty();
    }
    centre = iteration.endPoll(report);
    control.observe(iteration.probes());
    slopes.observe(iteration.probes());
    smoothness.observePoll(iteration);
    teachModel(iteration);
    return iteration.isSuccess() ? afterSuccess(iteration) : afterFailure(iteration, report);
  }

  /**
   * Only the faces on which the model has settled count as near, so that a long poll follows the
   * edges from there as far as they go.
   */
  private PollReport pollBeside(ModelSearch guide, Iteration iteration) {
    double radius = Math.min(control.size(), guide.resolution());
    PollReport report = poll.run(iteration, radius, guide::predict);
    if (!iteration.isSuccess() && !control.hasJumped()) {
      guide.gradient().ifPresent(gradient -> ConcaveExtrapolation.tryBeyond(iteration, gradient));
    }
    return report;
  }

  private Optional<Ending> afterSuccess(Iteration iteration) {
    if (trustWasMisplaced()) {
      return Optional.of(ending(Status.CONVERGED));
    }
    if (control.hasJumped() && !control.isFinal()) {
      // The model had settled at this scale and was wrong, so it cannot see any finer.
      trusted = null;
    }
    // At the last step a model is the faster way on, unless it has long had nothing to try.
    boolean mayGrow = model == null || !control.isFinal() || pollsInARow > PATIENCE;
    control.afterSuccess(iteration.best().orElseThrow(), mayGrow);
    return Optional.empty();
  }

  private Optional<Ending> afterFailure(Iteration iteration, PollReport report) {
    List<TrialStep> probes = iteration.probes();
    if (control.isFinal() || iteration.dimension() == 0) {
      boolean blind =
          !probes.isEmpty() && probes.stream().allMatch(probe -> probe.sample() == null);
      if (!blind && !report.blocked()) {
        return Optional.of(converged(report.kind(), iteration));
      }
      if (++inconclusive >= PATIENCE || trials.failuresInARow() >= PATIENCE) {
        return Optional.of(ending(Status.FAILED));
      }
    }
    boolean settled = trusted != null && trusted.hasStalled();
    control.afterFailure(settled || (model != null && iteration.isFlat()));
    return Optional.empty();
  }

  private Ending converged(PollKind kind, Iteration last) {
    double[] gradient = SimplexGradient.of(last.dimension(), last.probes());
    return new Ending(
        Optional.of(Status.CONVERGED),
        centre,
        control.size(),
        Optional.of(kind),
        Optional.of(gradient));
  }

  private Ending ending(Status status) {
    return new Ending(
        Optional.of(status), centre, control.size(), Optional.empty(), Optional.empty());
  }

  private void teachModel(Iteration iteration) {
    if (model != null) {
      model.learnFromOthers(iteration);
    }
  }
}
