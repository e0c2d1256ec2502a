package edgewise.internal.trial;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.PollDirection;
import edgewise.internal.space.StepSize;
import edgewise.internal.trace.Trace;
import edgewise.problem.Outcome;
import edgewise.run.PollKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The trials made from one iterate with one step size, and the best of them. */
public final class Iteration {
  private final Trials trials;
  private final EvaluatedPoint centre;
  private final StepSize size;
  private final double decrease;
  private final List<TrialStep> probes = new ArrayList<>();
  private @Nullable TrialStep best;
  private EvaluatedPoint next;

  /** Takes the improvement that counts as a success; 0 means any. */
  public Iteration(Trials trials, EvaluatedPoint centre, StepSize size, double decrease) {
    this.trials = trials;
    this.centre = centre;
    this.size = size;
    this.decrease = decrease;
    next = centre;
  }

  public EvaluatedPoint centre() {
    return centre;
  }

  /** The step size. */
  public double size() {
    return size.size();
  }

  public int dimension() {
    return trials.region().dimension();
  }

  /** The faces within a radius of the iterate. */
  public Halfspaces near(double radius) {
    return trials.region().near(centre.site().distances(), radius);
  }

  /** The end of a step, unless rounding leaves it outside or at the iterate. */
  public Optional<FeasiblePoint> move(double[] step) {
    return trials
        .space()
        .move(centre.site(), step, size)
        .filter(site -> !site.point().equals(centre.site().point()));
  }

  /** The end of a whole step along a direction, if that is feasible. */
  public Optional<FeasiblePoint> follow(PollDirection direction) {
    return trials.space().follow(centre.site(), direction, size);
  }

  /** The shortest step along a direction that the objective can see. */
  public double shortestVisibleStep(double[] direction) {
    return trials.space().shortestVisibleStep(centre.site(), direction);
  }

  /** Evaluates sites at once. Returns their probes in order; fewer if the run must stop. */
  public List<TrialStep> evaluate(List<FeasiblePoint> sites) {
    List<Outcome> outcomes = trials.evaluate(sites);
    List<TrialStep> fresh = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      fresh.add(probe(sites.get(i), outcomes.get(i)));
    }
    probes.addAll(fresh);
    return fresh;
  }

  /** Evaluates the ends of steps at once, leaving out those that have none. */
  public List<TrialStep> evaluateSteps(List<double[]> steps) {
    return evaluate(steps.stream().flatMap(step -> move(step).stream()).toList());
  }

  public List<TrialStep> probes() {
    return probes;
  }

  /** The best trial, if any is better than the iterate. */
  public Optional<TrialStep> best() {
    return Optional.ofNullable(best);
  }

  public boolean isSuccess() {
    return best != null && -best.change() >= decrease;
  }

  /** Whether there were trials, and each had exactly the iterate's value. */
  public boolean isFlat() {
    return !probes.isEmpty() && probes.stream().allMatch(probe -> probe.change() == 0);
  }

  public boolean isStopped() {
    return trials.isStopped();
  }

  /** Ends an iteration of search steps, and returns the next iterate. */
  public EvaluatedPoint endSearch(double radius) {
    trials.report(entry(Optional.empty(), List.of()), radius, near(radius), 0, false);
    return next;
  }

  /** Ends an iteration that polled, and returns the next iterate. */
  public EvaluatedPoint endPoll(PollReport poll) {
    Trace.Iteration entry = entry(Optional.of(poll.kind()), poll.cones());
    trials.report(entry, size(), poll.workingSet(), poll.directions(), poll.degenerate());
    return next;
  }

  private Trace.Iteration entry(Optional<PollKind> poll, List<Integer> cones) {
    return new Trace.Iteration(
        size.exact(), poll, cones, decrease, isSuccess(), next.site().point());
  }

  private TrialStep probe(FeasiblePoint site, Outcome outcome) {
    double[] step = trials.space().between(centre.site(), site);
    if (!(outcome instanceof Outcome.Value value)) {
      return new TrialStep(step, null, Double.POSITIVE_INFINITY);
    }
    EvaluatedPoint sample = new EvaluatedPoint(site, value);
    TrialStep probe = new TrialStep(step, sample, centre.changeTo(value, trials.sense()));
    if (value.isBetterThan(next.value(), trials.sense())) {
      best = probe;
      next = sample;
    }
    return probe;
  }
}
