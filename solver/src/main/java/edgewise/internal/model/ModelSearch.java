package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.COMPANION_DISTANCE;
import static edgewise.internal.tuning.ModelTuning.GEOMETRY_SHARE;
import static edgewise.internal.tuning.ModelTuning.RANGE_AFTER_POOR;
import static edgewise.internal.tuning.ModelTuning.RANGE_AFTER_SHORT;
import static edgewise.internal.tuning.ModelTuning.SHARED_STEP_DIMENSION;
import static edgewise.internal.tuning.ModelTuning.SURE_AFTER_POOR;
import static edgewise.internal.tuning.ModelTuning.SURE_AFTER_SHORT;

import edgewise.internal.iteration.Arrivals;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.NoiseLevel.Clarity;
import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The search step: a trust-region method in the manner of Powell's LINCOA, whose points are all
 * feasible. It minimizes its model while that pays, improves the geometry of its points when it
 * does not, and refines its resolution when the geometry is good. At a floor it stalls, and leaves
 * the verdict to a poll.
 */
public final class ModelSearch {
  private final int width;
  private final double[][] axes;
  private final Penalties penalties = new Penalties();
  private final Radii radii;
  private final StepsUnderWay underWay = new StepsUnderWay();
  private Surrogate model;
  private State state = State.EMPTY;

  private enum State {
    /** The points do not span the feasible steps yet. */
    EMPTY,
    /** The model's minimizer is next. */
    READY,
    /** The geometry is checked, and then the minimizer within a smaller radius is next. */
    AFTER_POOR_STEP,
    /** The geometry is checked, and if it is good the resolution is refined. */
    AFTER_POOR_FINEST_STEP,
    /** Nothing is left to try above the floor. */
    STALLED
  }

  /** Takes the steps that change each variable fastest, and the first radius. */
  public ModelSearch(double[][] axes, double radius, int workers) {
    // Beyond a point on each side of each dimension, more companions only crowd the model.
    int useful = Math.min(workers, 2 * axes[0].length + 1);
    // In many dimensions a step costs far more time than a value does, so several share one.
    double sharing = StrictMath.pow(axes[0].length / SHARED_STEP_DIMENSION, 2);
    width = useful * Math.max(1, (int) (sharing / useful));
    this.axes = axes;
    model = new Surrogate(axes, radius);
    radii = new Radii(radius);
  }

  public double radius() {
    return radii.radius();
  }

  public double resolution() {
    return radii.resolution();
  }

  public boolean hasStalled() {
    return state == State.STALLED;
  }

  /** The change that the model expects from a step. */
  public double predict(double[] step) {
    return model.predict(step);
  }

  /** Empty until there are enough points. */
  public Optional<double[]> gradient() {
    return model.gradient();
  }

  /** The trials of one iteration, at a resolution no finer than a floor; none if it has stalled. */
  public Strategy step(Iteration iteration, double floor) {
    radii.setFloor(floor);
    penalties.takeMismeasured(iteration).ifPresent(trials -> beginAgain(iteration, trials));
    model.setNoise(iteration.noise());
    if (state == State.STALLED && !radii.isAtFloor()) {
      state = State.READY;
    }
    Optional<Strategy> trials = Optional.empty();
    while (trials.isEmpty() && state != State.STALLED) {
      model.prepare(radii);
      trials =
          switch (state) {
            case EMPTY -> begin(iteration);
            case READY, STALLED -> minimize(iteration);
            case AFTER_POOR_STEP, AFTER_POOR_FINEST_STEP -> afterPoorStep(iteration);
          };
    }
    return trials.orElse(Strategy.NONE);
  }

  /** Takes in the trials of its own {@link #step}. */
  public void learn(Iteration iteration) {
    underWay.takeFinished(iteration).forEach(step -> judge(step.length(), step.ratio()));
    learn(iteration, iteration.allTrials(), iteration.best());
  }

  /** Takes in trials that it did not ask for, unless they failed far beyond its resolution. */
  public void learnFromOthers(Iteration iteration) {
    underWay.takeFinished(iteration);
    if (iteration.best().isEmpty() && iteration.size() > RANGE_AFTER_POOR * radii.resolution()) {
      return;
    }
    iteration
        .best()
        .filter(best -> best.length() > 0 && iteration.resolves(-best.change(), Clarity.CONVINCING))
        .ifPresent(this::reopen);
    model.prepare(radii);
    List<TrialStep> trials = iteration.trials();
    int first = Math.max(0, trials.size() - 2 * iteration.dimension());
    learn(iteration, trials.subList(first, trials.size()), iteration.best());
  }

  /** Takes in the nearest of some points that were evaluated before it began. */
  public void learnEarlier(Iteration iteration, List<TrialStep> earlier) {
    learn(
        iteration,
        earlier.stream()
            .filter(TrialStep::isInformative)
            .sorted(Comparator.comparingDouble(TrialStep::length))
            .limit(model.capacity() - 1)
            .toList(),
        Optional.empty());
  }

  private void beginAgain(Iteration iteration, List<TrialStep> known) {
    model = new Surrogate(axes, radii.radius());
    state = State.EMPTY;
    learnEarlier(iteration, known);
  }

  private void reopen(TrialStep success) {
    radii.reopen(model.length(success.step()));
    state = state == State.EMPTY ? state : State.READY;
  }

  /** A linear model is enough for a first step; curvature comes with later points. */
  private Optional<Strategy> begin(Iteration iteration) {
    state = State.READY;
    return geometry(iteration, model.firstSteps(iteration::near, radii.radius()));
  }

  private Optional<Strategy> minimize(Iteration iteration) {
    double[] step = model.minimize(iteration::near, radii.radius());
    double length = model.length(step);
    double predicted = -model.predict(step);
    boolean measurable = iteration.resolves(predicted, Clarity.MEASURABLE);
    Optional<FeasiblePoint> end =
        measurable && radii.resolves(length) ? iteration.move(step) : Optional.empty();
    if (end.isEmpty()) {
      return afterShortStep(iteration, measurable ? length : 0);
    }
    if (iteration.isAsync()) {
      return Optional.of(underWay.begin(iteration, model, end.get()));
    }
    List<FeasiblePoint> points = new ArrayList<>(List.of(end.get()));
    // Spare workers measure slopes around the step's end.
    fill(iteration, points, step, COMPANION_DISTANCE * length);
    return Optional.of(TrialList.ofPoints(points).then(done -> judge(done, length, predicted)));
  }

  private Strategy judge(Iteration iteration, double length, double predicted) {
    judge(length, -iteration.best().orElse(iteration.trials().get(0)).change() / predicted);
    return Strategy.NONE;
  }

  private void judge(double length, double ratio) {
    State ifPoor = radii.isFinest(length) ? State.AFTER_POOR_FINEST_STEP : State.AFTER_POOR_STEP;
    state = radii.afterStep(length, ratio) ? ifPoor : State.READY;
  }

  /** The number of geometry steps in a round. An asynchronous run has one free worker at a time. */
  private int geometryWidth(Iteration iteration) {
    return iteration.isAsync() ? 1 : width;
  }

  private Optional<Strategy> afterShortStep(Iteration iteration, double length) {
    radii.afterShortStep();
    if (radii.isAtFloor()) {
      radii.settle();
      state = State.STALLED;
      return Optional.empty();
    }
    List<double[]> missing =
        model.missingSteps(
            iteration::near,
            RANGE_AFTER_SHORT * radii.resolution(),
            radii.resolution(),
            SURE_AFTER_SHORT,
            geometryWidth(iteration));
    if (missing.isEmpty()) {
      radii.refineTo(length);
    }
    return geometry(iteration, missing);
  }

  private Optional<Strategy> afterPoorStep(Iteration iteration) {
    double length = Math.max(GEOMETRY_SHARE * radii.radius(), radii.resolution());
    List<double[]> missing =
        model.missingSteps(
            iteration::near,
            RANGE_AFTER_POOR * radii.radius(),
            length,
            SURE_AFTER_POOR,
            geometryWidth(iteration));
    boolean refines = missing.isEmpty() && state == State.AFTER_POOR_FINEST_STEP;
    state = refines && radii.isAtFloor() ? State.STALLED : State.READY;
    if (refines) {
      radii.refine();
    }
    return geometry(iteration, missing);
  }

  /** The trials that add some directions to the model; empty if no step has an end. */
  private Optional<Strategy> geometry(Iteration iteration, List<double[]> steps) {
    List<FeasiblePoint> ends = new ArrayList<>();
    steps.forEach(step -> iteration.move(step).ifPresent(ends::add));
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    if (iteration.isAsync()) {
      return Optional.of(new Arrivals(ends, Optional::empty, ends.size()));
    }
    fill(iteration, ends, new double[iteration.dimension()], model.length(steps.get(0)));
    return Optional.of(TrialList.ofPoints(ends).halvingFailures());
  }

  /** Gives the workers that some points leave idle other points, around the end of a step. */
  private void fill(
      Iteration iteration, List<FeasiblePoint> points, double[] step, double distance) {
    // A point is lost if it repeats another, as it can in a corner, so one more try is made.
    for (int tries = 0; tries < 2; tries++) {
      model
          .stepsAround(
              iteration::near, step, distance / (tries + 1), Math.floorMod(-points.size(), width))
          .stream()
          .flatMap(around -> iteration.move(around).stream())
          .filter(end -> points.stream().noneMatch(other -> other.point().equals(end.point())))
          .forEach(points::add);
    }
  }

  /** The best goes last, because it moves the centre from which the others were measured. */
  private void learn(Iteration iteration, List<TrialStep> trials, Optional<TrialStep> best) {
    double limit = Penalties.limit(iteration, trials, model.spread());
    penalties.observe(trials, best);
    Optional<TrialStep> move = best.filter(TrialStep::isInformative);
    for (TrialStep trial : trials) {
      if (trial.isInformative() && trial.change() <= limit && !move.equals(Optional.of(trial))) {
        model.learn(trial.step(), trial.change(), false, radii);
      }
    }
    move.ifPresent(trial -> model.learn(trial.step(), trial.change(), true, radii));
  }
}
