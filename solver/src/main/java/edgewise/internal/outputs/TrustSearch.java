package edgewise.internal.outputs;

import static edgewise.internal.tuning.OutputTuning.COMPANION_SHARE;
import static edgewise.internal.tuning.OutputTuning.COVERED_RANGE;
import static edgewise.internal.tuning.OutputTuning.DOUBT;
import static edgewise.internal.tuning.OutputTuning.DOUBT_AFTER_POOR;
import static edgewise.internal.tuning.OutputTuning.FIRST_SLOPES;
import static edgewise.internal.tuning.OutputTuning.GEOMETRY_SHARE;
import static edgewise.internal.tuning.OutputTuning.GOOD_RATIO;
import static edgewise.internal.tuning.OutputTuning.NEARLY_EXACT;
import static edgewise.internal.tuning.OutputTuning.NOISY_RADIUS;
import static edgewise.internal.tuning.OutputTuning.POOR_RATIO;
import static edgewise.internal.tuning.OutputTuning.POOR_STEPS;
import static edgewise.internal.tuning.OutputTuning.WALL_RADIUS;
import static edgewise.internal.tuning.OutputTuning.WALL_SHRINK;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.search.CallerSearch;
import edgewise.internal.search.Divergence;
import edgewise.internal.search.Ending;
import edgewise.internal.search.SearchContext;
import edgewise.run.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A trust-region method on the composed model, judged by an exact penalty function. Before a step
 * whose gain could be an error of the slopes, it measures the slope that is least sure.
 */
final class TrustSearch {
  // A step that loses this many times its predicted gain was far too long.
  private static final double DISASTER = 1e3;

  private static final int RESTORING_STEPS = 6;
  // The constraints' slopes may be nearly dependent, so the way to them is longer than their
  // violation.
  private static final double RESTORING_REACH = 20;

  private final Iterate iterate;
  private final Options options;
  private final Divergence divergence;
  private final CallerSearch caller;
  private double radius;
  private int geometrySteps;
  private int poorSteps;

  private boolean suspectsNoise = true;

  /** Why it paused. */
  enum Pause {
    /** The model has no step left that is worth a value. */
    SETTLED,
    /** Short steps fail, so the values may be noisy. */
    SUSPECT,
    /** Steps fail at every length. */
    STUCK,
    /** Something outside the method ends the search. */
    INTERRUPTED
  }

  TrustSearch(Iterate iterate, Divergence divergence) {
    this.iterate = iterate;
    this.divergence = divergence;
    options = iterate.context().options();
    caller = new CallerSearch(iterate.context());
    radius = options.initialStep();
  }

  double radius() {
    return radius;
  }

  /** The ending that something outside the method forces, if any. */
  Optional<Ending.Cause> interruption() {
    SearchContext context = iterate.context();
    if (context.driver().isStopped()) {
      return Optional.of(Ending.Cause.STOPPED);
    }
    return Optional.of(Ending.Cause.DIVERGED)
        .filter(any -> divergence.showsAt(iterate.centre().point()));
  }

  /** Steps from a radius on, after making sure that points within it span all directions. */
  Pause run(double first) {
    radius = first;
    poorSteps = 0;

    cover(FIRST_SLOPES * radius, radius);
    Optional<Pause> pause = Optional.empty();
    while (pause.isEmpty()) {
      pause = interruption().isPresent() ? Optional.of(Pause.INTERRUPTED) : step();
    }
    return pause.get();
  }

  private Optional<Pause> step() {
    if (caller.isDue()) {
      askCaller();
    }
    Proposal proposal = iterate.propose(radius);
    if (isSettled(proposal)) {
      return Optional.of(Pause.SETTLED);
    }
    if (measuresSlopes(proposal)) {
      return Optional.empty();
    }
    geometrySteps = 0;
    tryStep(proposal);
    if (suspectsNoise && poorSteps >= POOR_STEPS && radius < NOISY_RADIUS) {
      suspectsNoise = false;
      return Optional.of(Pause.SUSPECT);
    }
    boolean atWall = proposal.followsWall() && radius < WALL_RADIUS;
    return Optional.of(Pause.STUCK)
        .filter(any -> atWall || (poorSteps > 0 && isBelowTolerance(proposal, radius)));
  }

  /** Whether a step is too short, or gains too little, to be worth a value. */
  boolean isSettled(Proposal proposal) {
    double tolerance = options.stepTolerance();
    // Near a smooth minimum, a step changes the value by its square.
    double negligible =
        Math.max(
            options.valueTolerance() / 10, tolerance * tolerance * iterate.variation(proposal));
    double enough =
        proposal.length() < proposal.radius() / 2
            ? Math.max(negligible, iterate.hopelessGain(proposal))
            : 0;
    return isBelowTolerance(proposal, proposal.length())
        || proposal.step().gain() <= Math.max(enough, 2 * iterate.noise(proposal));
  }

  /**
   * Takes Newton steps onto the constraints, where they are missed by so little that the
   * objective's noise, or the step tolerance, hides what the penalty gains.
   */
  void restore(ConstrainedMerit goal) {
    for (int k = 0; k < RESTORING_STEPS && !goal.isSatisfied(iterate.evaluation()); k++) {
      Proposal proposal =
          iterate.propose(
              RESTORING_REACH * iterate.penalty().violation(iterate.evaluation().constraints()));
      if (proposal.step().relaxed()) {
        return;
      }
      Iteration iteration = iterate.evaluate(proposal.frame(), List.of(proposal.step().z()), false);
      goal.best(iteration.trials().stream().map(TrialStep::evaluation)).ifPresent(iterate::moveTo);
    }
  }

  private boolean isBelowTolerance(Proposal proposal, double length) {
    double[] step = proposal.frame().toStep(proposal.step().z());
    return length * Vectors.norm(step) <= options.stepTolerance() * proposal.length();
  }

  private boolean measuresSlopes(Proposal proposal) {
    int dimension = proposal.frame().dimension();
    // Covering costs a value for each dimension, so in many it waits longer.
    if (geometrySteps == 0
        && poorSteps >= POOR_STEPS + dimension / 16
        && cover(GEOMETRY_SHARE * radius, COVERED_RANGE * radius)) {
      geometrySteps++;
      return true;
    }
    boolean afterPoor = poorSteps > 0 && geometrySteps == 0;
    if (geometrySteps >= dimension
        || (iterate.models().isLean() && poorSteps == 0 && geometrySteps == 0)) {
      return false;
    }
    Geometry geometry = new Geometry(proposal, iterate.penalty(), false);
    double doubt = geometry.slopeError() * proposal.length();
    if (!(doubt > (afterPoor ? DOUBT_AFTER_POOR : DOUBT) * proposal.step().gain())) {
      return false;
    }
    geometrySteps += options.workers();
    return measure(
        proposal.frame(),
        geometry.around(
            new double[dimension], GEOMETRY_SHARE * proposal.length(), options.workers()),
        trials -> trials.halvingFailures().ledByFirst());
  }

  /**
   * Evaluates steps of a length in the directions that no point within a range covers, if there are
   * any.
   */
  private boolean cover(double length, double range) {
    StepFrame frame = iterate.models().frame(iterate.evaluation());
    List<double[]> known = iterate.models().stepsWithin(frame, iterate.evaluation(), range);
    return measure(
        frame,
        Geometry.missing(
            frame.dimension(), known, frame.near(iterate.centre().location(), length), length),
        TrialList::halvingFailures);
  }

  private boolean measure(StepFrame frame, List<double[]> steps, UnaryOperator<TrialList> setUp) {
    Iteration iteration = iterate.evaluate(frame, steps, setUp);
    if (iteration.trials().isEmpty()) {
      return false;
    }
    iterate.close(iteration, radius);
    return true;
  }

  /** Spare workers measure slopes around the step's end. */
  private void tryStep(Proposal proposal) {
    double[] z = proposal.step().z();
    List<double[]> steps = new ArrayList<>(List.of(z));
    if (options.workers() > 1) {
      steps.addAll(
          new Geometry(proposal, iterate.penalty(), true)
              .around(z, COMPANION_SHARE * proposal.length(), options.workers() - 1));
    }
    Iteration iteration = iterate.evaluate(proposal.frame(), steps, TrialList::ledByFirst);
    Optional<TrialStep> trial = iteration.best().or(() -> iteration.trials().stream().findFirst());
    double change = trial.map(TrialStep::change).orElse(0.0);
    if (proposal.followsWall() && trial.filter(TrialStep::isFailure).isPresent()) {
      // The failure has corrected the wall, which is worth nearly as much as a shorter step.
      radius = WALL_SHRINK * Math.min(radius, 2 * proposal.length());
    } else {
      double before = radius;
      resize(proposal.length(), proposal.step().gain() > 0 ? -change / proposal.step().gain() : 0);
      radius = proposal.followsWall() ? Math.min(radius, before / WALL_SHRINK) : radius;
    }
    iterate.close(iteration, radius);
  }

  private void resize(double length, double ratio) {
    poorSteps = ratio > POOR_RATIO ? 0 : poorSteps + 1;
    if (poorSteps == 0) {
      double growth = Math.abs(ratio - 1) < NEARLY_EXACT ? 4 : ratio > GOOD_RATIO ? 2 : 1;
      radius = Math.max(radius / 2, growth * length);
    } else {
      radius =
          ratio < -DISASTER ? length / 4 : Math.min(Math.max(radius / 4, length / 2), 4 * length);
    }
  }

  private void askCaller() {
    Iteration iteration = iterate.open();
    iterate.context().driver().run(iteration, caller.proposals(iteration));
    if (!iteration.trials().isEmpty()) {
      iterate.close(iteration, radius);
    }
  }
}
