package edgewise.internal.search;

import edgewise.internal.floating.step.Tune;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.poll.Poll;
import edgewise.internal.poll.SimplexGradient;
import edgewise.internal.space.StepSize;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.PollReport;
import edgewise.internal.trial.Probe;
import edgewise.internal.trial.Sample;
import edgewise.internal.trial.Trials;
import edgewise.run.Method;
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
 */
final class DirectSearch {
  // Beyond this a bound means none, so an iterate there has left every region that was meant.
  private static final double DIVERGED = 1e20;

  // After this many failed evaluations in a row, or polls without a conclusion, none will come.
  private static final int PATIENCE = 8;

  // Two successes whose steps have a larger cosine go the same way, and the step grows.
  private static final double SAME_WAY = Tune.get("same", 0.5);

  private final Trials trials;
  private final Poll poll;
  private final Options options;
  private final @Nullable ModelSearch model;
  private final SufficientDecrease forcing = new SufficientDecrease();
  private final Smoothness smoothness = new Smoothness();
  private final double farAway;
  private Sample centre;
  private StepSize size;
  private double @Nullable [] lastSuccess;
  private int inconclusive;

  /** A trusting search lets the step jump to the scale at which its model gave up. */
  DirectSearch(
      Trials trials, Poll poll, Options options, Sample start, StepSize size, boolean trusting) {
    this.trials = trials;
    this.poll = poll;
    this.options = options;
    this.size = size;
    centre = start;
    farAway = DIVERGED * Math.max(1, Vectors.norm(start.site().point().toArray()) / 1e12);
    int dimension = trials.region().dimension();
    boolean modelled = options.search() == Search.MODEL && dimension > 0;
    model = modelled ? new ModelSearch(dimension, size.size(), options.workers()) : null;
    this.trusting = trusting && modelled;
  }

  private final boolean trusting;
  private boolean jumped;

  /** Whether the step jumped although the objective is not smooth, so that nothing is proved. */
  boolean trustWasMisplaced() {
    return jumped && smoothness.isRough();
  }

  Ending run() {
    while (!trials.isStopped() && !trials.adoptPast()) {
      if (Vectors.norm(centre.site().point().toArray()) > farAway) {
        return ending(Status.UNBOUNDED);
      }
      if (!modelStep() && !callersStep()) {
        Optional<Ending> ending = poll();
        if (ending.isPresent()) {
          return ending.get();
        }
      }
    }
    Optional<double[]> gradient = model == null ? Optional.empty() : model.gradient();
    double step = model == null ? size.size() : Math.min(size.size(), model.radius());
    return new Ending(Optional.empty(), centre, step, Optional.empty(), gradient);
  }

  /** Tells whether the model made trials. */
  private boolean modelStep() {
    if (model == null) {
      return false;
    }
    Iteration iteration = new Iteration(trials, centre, size, 0);
    double floor =
        trusting
            ? Math.max(options.stepTolerance(), size.size() * StepSize.LONGEST_JUMP)
            : size.size();
    model.step(iteration, Math.min(floor, size.size()));
    if (iteration.probes().isEmpty()) {
      return trials.isStopped();
    }
    centre = iteration.endSearch(model.radius());
    return true;
  }

  /** Tells whether one of the caller's proposals was a success. */
  private boolean callersStep() {
    if (options.searchStep().isEmpty()) {
      return false;
    }
    Iteration iteration = new Iteration(trials, centre, size, decrease());
    List<double[]> proposals =
        options.searchStep().get().propose(centre.site().point(), size.size());
    for (int i = 0; i < proposals.size() && !iteration.isSuccess(); i += options.workers()) {
      List<double[]> batch =
          proposals.subList(i, Math.min(i + options.workers(), proposals.size()));
      iteration.evaluateSteps(
          batch.stream().map(x -> trials.stepTowards(centre.site(), x)).toList());
    }
    if (!iteration.probes().isEmpty()) {
      teachModel(iteration);
      centre = iteration.endSearch(size.size());
    }
    return iteration.isSuccess() || trials.isStopped();
  }

  private Optional<Ending> poll() {
    Iteration iteration = new Iteration(trials, centre, size, decrease());
    PollReport report = poll.run(iteration, workingRadius(), this::guess);
    if (trials.isStopped()) {
      centre = iteration.best().map(Probe::sample).orElse(centre);
      return Optional.empty();
    }
    centre = iteration.endPoll(report);
    forcing.observe(iteration.probes());
    smoothness.observe(iteration);
    teachModel(iteration);
    if (iteration.isSuccess()) {
      afterSuccess(iteration.best().orElseThrow());
      return jumped && smoothness.isRough()
          ? Optional.of(ending(Status.CONVERGED))
          : Optional.empty();
    }
    return afterFailure(iteration, report);
  }

  private void afterSuccess(Probe best) {
    boolean sameWay =
        lastSuccess != null
            && Vectors.dot(lastSuccess, best.step())
                > SAME_WAY * Vectors.norm(lastSuccess) * best.length();
    boolean whole = best.length() >= size.size() / 2;
    if (sameWay && whole && !options.polling().complete() && (!isFinal() || model == null)) {
      size = size.grown();
    }
    lastSuccess = best.step();
  }

  private Optional<Ending> afterFailure(Iteration iteration, PollReport report) {
    List<Probe> probes = iteration.probes();
    if (isFinal() || iteration.dimension() == 0) {
      boolean blind =
          !probes.isEmpty() && probes.stream().allMatch(probe -> probe.sample() == null);
      if (!blind && !report.blocked()) {
        return Optional.of(converged(report.kind(), iteration));
      }
      if (++inconclusive >= PATIENCE || trials.failuresInARow() >= PATIENCE) {
        return Optional.of(ending(Status.FAILED));
      }
    }
    StepSize once = size.contractedTo(size.size());
    size = model != null && trusting ? size.contractedTo(model.resolution()) : once;
    jumped |= size.size() < once.size();
    return Optional.empty();
  }

  private Ending converged(PollKind kind, Iteration last) {
    double[] gradient = SimplexGradient.of(last.dimension(), last.probes());
    return new Ending(
        Optional.of(Status.CONVERGED),
        centre,
        size.size(),
        Optional.of(kind),
        Optional.of(gradient));
  }

  private Ending ending(Status status) {
    return new Ending(Optional.of(status), centre, size.size(), Optional.empty(), Optional.empty());
  }

  private void teachModel(Iteration iteration) {
    if (model != null) {
      model.learnFromPoll(iteration);
    }
  }

  /**
   * At the last step any decrease counts, so that the poll that ends a run is at its best point.
   */
  private double decrease() {
    return options.method() == Method.GPS || isFinal() ? 0 : forcing.at(size.size());
  }

  private boolean isFinal() {
    return size.size() <= options.stepTolerance();
  }

  /**
   * The step, as the papers have it. But where a model has already settled on its faces, only those
   * count, so that a long poll follows the edges from there as far as they go.
   */
  private double workingRadius() {
    return model != null && trusting
        ? Math.min(size.size(), model.resolution())
        : size.size() * Tune.get("eps", 1);
  }

  private double guess(double[] step) {
    if (model != null && trusting) {
      return model.predict(step);
    }
    return lastSuccess == null ? 0 : -Vectors.dot(lastSuccess, step);
  }
}
