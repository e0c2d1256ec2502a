package edgewise.internal.search;

import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Radii;
import edgewise.internal.model.Surrogate;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.TrialStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The search step: a trust-region method in the manner of Powell's LINCOA, whose points are all
 * feasible. It minimizes its model while that pays, mends the model when it does not, and refines
 * its resolution when the model is sound. At the floor it stalls, and leaves the verdict to a poll.
 */
final class ModelSearch {
  // The model is sound if its points span all directions within this many radii after a poor step,
  // or this many resolutions after a short one.
  private static final double RANGE_AFTER_POOR = 4;
  private static final double RANGE_AFTER_SHORT = 10;

  // A decrease of fewer roundings of the value cannot be measured, or trusted as a discovery.
  private static final double MEASURABLE = 4;
  private static final double CONVINCING = 100;

  // A value this far beyond all others is a penalty that stands for a failure.
  private static final double OUTLIER = 1e10;

  // Spare workers sample this far from a step's end, as a share of its length.
  private static final double COMPANION_DISTANCE = 0.3;

  private final int workers;
  private final Surrogate model;
  private final Radii radii;
  private State state = State.EMPTY;

  private enum State {
    EMPTY,
    SOUND,
    AFTER_POOR_STEP,
    AFTER_POOR_FINEST_STEP,
    STALLED
  }

  ModelSearch(double[][] axes, double radius, int workers) {
    // Beyond a point on each side of each dimension, more companions only crowd the model.
    this.workers = Math.min(workers, 2 * axes[0].length + 1);
    model = new Surrogate(axes, radius);
    radii = new Radii(radius);
  }

  double radius() {
    return radii.radius();
  }

  double resolution() {
    return radii.resolution();
  }

  boolean hasStalled() {
    return state == State.STALLED;
  }

  double predict(double[] step) {
    return model.predict(step);
  }

  Optional<double[]> gradient() {
    return model.gradient();
  }

  /** Makes one round of trials at a resolution no finer than a floor; none if it has stalled. */
  void step(Iteration iteration, double floor) {
    radii.setFloor(floor);
    if (state == State.STALLED && !radii.isAtFloor()) {
      state = State.SOUND;
    }
    while (iteration.probes().isEmpty() && !iteration.isStopped() && state != State.STALLED) {
      model.prepare(radii);
      state =
          switch (state) {
            case EMPTY -> begin(iteration);
            case SOUND, STALLED -> minimize(iteration);
            case AFTER_POOR_STEP, AFTER_POOR_FINEST_STEP -> mend(iteration);
          };
    }
    learn(iteration, iteration.probes());
  }

  /** Takes in trials that it did not ask for, unless they are far beyond its scale and failed. */
  void learnFromOthers(Iteration iteration) {
    if (iteration.best().isEmpty() && iteration.size() > RANGE_AFTER_POOR * radii.resolution()) {
      return;
    }
    double convincing = CONVINCING * iteration.centre().rounding();
    iteration
        .best()
        .filter(best -> best.length() > 0 && -best.change() > convincing)
        .ifPresent(this::reopen);
    model.prepare(radii);
    List<TrialStep> probes = iteration.probes();
    learn(
        iteration,
        probes.subList(Math.max(0, probes.size() - 2 * iteration.dimension()), probes.size()));
  }

  private void reopen(TrialStep success) {
    radii.reopen(model.length(success.step()));
    state = state == State.EMPTY ? state : State.SOUND;
  }

  /** A linear model is enough for a first step; curvature comes with later points. */
  private State begin(Iteration iteration) {
    double radius = radii.radius();
    evaluateOrHalve(
        iteration, SpanningSteps.of(iteration.dimension(), iteration.near(radius), radius));
    return State.SOUND;
  }

  private State minimize(Iteration iteration) {
    double[] step = model.minimize(iteration::near, radii.radius());
    double length = model.length(step);
    double predicted = -model.predict(step);
    boolean measurable = predicted > MEASURABLE * iteration.centre().rounding();
    if (!measurable || !radii.resolves(length) || !tryWithCompanions(iteration, step, length)) {
      return afterShortStep(iteration, measurable ? length : 0);
    }
    boolean finest = radii.isFinest(length);
    double change = iteration.best().orElse(iteration.probes().get(0)).change();
    if (!radii.afterStep(length, -change / predicted)) {
      return State.SOUND;
    }
    return finest ? State.AFTER_POOR_FINEST_STEP : State.AFTER_POOR_STEP;
  }

  /** Spare workers measure slopes around the step's end. False if rounding leaves it no end. */
  private boolean tryWithCompanions(Iteration iteration, double[] step, double length) {
    var end = iteration.move(step);
    if (end.isEmpty()) {
      return false;
    }
    var sites = new ArrayList<>(List.of(end.get()));
    if (workers > 1) {
      model
          .stepsAround(iteration::near, step, COMPANION_DISTANCE * length, workers - 1)
          .forEach(s -> iteration.move(s).ifPresent(sites::add));
    }
    return !iteration.evaluate(sites).isEmpty();
  }

  private State afterShortStep(Iteration iteration, double length) {
    radii.afterShortStep();
    if (radii.isAtFloor()) {
      return State.STALLED;
    }
    if (!cover(iteration, RANGE_AFTER_SHORT * radii.resolution(), radii.resolution())) {
      radii.refineTo(length);
    }
    return State.SOUND;
  }

  private State mend(Iteration iteration) {
    double length = Math.max(radii.radius() / 10, radii.resolution());
    if (cover(iteration, RANGE_AFTER_POOR * radii.radius(), length)
        || state == State.AFTER_POOR_STEP) {
      return State.SOUND;
    }
    boolean stalled = radii.isAtFloor();
    radii.refine();
    return stalled ? State.STALLED : State.SOUND;
  }

  /** Tries directions that have no point within a range, and tells whether there were any. */
  private boolean cover(Iteration iteration, double range, double length) {
    List<double[]> steps = model.missingSteps(iteration::near, range, length, workers);
    evaluateOrHalve(iteration, steps);
    return !steps.isEmpty();
  }

  private static void evaluateOrHalve(Iteration iteration, List<double[]> steps) {
    iteration.evaluateSteps(
        iteration.evaluateSteps(steps).stream()
            .filter(probe -> probe.sample() == null)
            .map(probe -> Vectors.times(0.5, probe.step()))
            .toList());
  }

  /** The best goes last, because it moves the centre from which the others were measured. */
  private void learn(Iteration iteration, List<TrialStep> probes) {
    double limit =
        OUTLIER
            * (model.spread() > 0 ? model.spread() : TrialStep.median(probes, TrialStep::change));
    Optional<TrialStep> best = iteration.best().filter(TrialStep::isInformative);
    for (TrialStep probe : probes) {
      boolean outlier = limit > 0 && probe.change() > limit;
      if (probe.isInformative() && !outlier && !best.equals(Optional.of(probe))) {
        model.learn(probe.step(), probe.change(), false, radii);
      }
    }
    best.ifPresent(probe -> model.learn(probe.step(), probe.change(), true, radii));
  }
}
