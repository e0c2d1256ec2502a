package edgewise.internal.trial;

import edgewise.internal.evaluation.Gate;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.Space;
import edgewise.internal.trace.Trace;
import edgewise.problem.Outcome;
import edgewise.problem.Sense;
import edgewise.run.Event;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What all iterations of a run share: the region, its points, the gate and the counts. */
public final class Trials {
  private final ReducedRegion region;
  private final Space space;
  private final Gate gate;
  private final Sense sense;
  private final Reporter reporter;
  private int iterations;
  private int failuresInARow;

  public Trials(ReducedRegion region, Space space, Gate gate, Sense sense, Reporter reporter) {
    this.region = region;
    this.space = space;
    this.gate = gate;
    this.sense = sense;
    this.reporter = reporter;
  }

  public ReducedRegion region() {
    return region;
  }

  public Space space() {
    return space;
  }

  public Sense sense() {
    return sense;
  }

  public boolean isStopped() {
    return gate.stop().isPresent();
  }

  /**
   * Whether an earlier run, with other options, had passed this one by now; it is then the best.
   */
  public boolean adoptPast() {
    return gate.adoptPast();
  }

  public int iterations() {
    return iterations;
  }

  /** How many trials have failed since the last one with a value. */
  public int failuresInARow() {
    return failuresInARow;
  }

  /** The step from a site to the point of the region that is nearest to any x. */
  public double[] stepTowards(FeasiblePoint from, double[] x) {
    if (x.length != region.variables() || !Arrays.stream(x).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "a proposed point needs %d finite coordinates, but is %s"
              .formatted(region.variables(), Arrays.toString(x)));
    }
    double[] step = region.reduce(Vectors.plus(x, -1, from.point().toArray()));
    return new Projector().projectInside(step, region.near(from.distances(), Vectors.norm(step)));
  }

  /** Begins a search at a site, and returns its sample unless the evaluation fails. */
  public Optional<EvaluatedPoint> begin(FeasiblePoint start) {
    reporter.trace(() -> new Trace.Begun(start.point()));
    return evaluate(List.of(start)).stream()
        .filter(Outcome.Value.class::isInstance)
        .map(outcome -> new EvaluatedPoint(start, (Outcome.Value) outcome))
        .findFirst();
  }

  /** Begins a search at a sample whose value is known, even if the run must stop. */
  public EvaluatedPoint resume(EvaluatedPoint start) {
    reporter.trace(() -> new Trace.Begun(start.site().point()));
    reporter.trace(() -> new Trace.Trial(start.site().point(), start.value()));
    return start;
  }

  /** Returns the outcomes in order; only the first few if the run must stop. */
  List<Outcome> evaluate(List<FeasiblePoint> sites) {
    List<Outcome> outcomes = gate.evaluate(sites.stream().map(FeasiblePoint::point).toList());
    for (int i = 0; i < outcomes.size(); i++) {
      Trace trial = new Trace.Trial(sites.get(i).point(), outcomes.get(i));
      reporter.trace(() -> trial);
      failuresInARow = outcomes.get(i) instanceof Outcome.Failure ? failuresInARow + 1 : 0;
    }
    return outcomes;
  }

  void report(
      Trace.Iteration entry, double radius, Halfspaces near, int directions, boolean degenerate) {
    reporter.trace(() -> entry);
    reporter.on(
        new Event.Iterated(
            ++iterations,
            gate.used(),
            entry.centre(),
            radius,
            entry.success(),
            near.size(),
            directions,
            degenerate));
  }
}
