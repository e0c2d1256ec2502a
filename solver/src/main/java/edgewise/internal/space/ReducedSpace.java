package edgewise.internal.space;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.region.ReducedRegion;
import java.util.Optional;

/** What the spaces of both arithmetics share: the reduced region's geometry, and their contract. */
abstract class ReducedSpace implements Space {
  final ReducedRegion region;

  ReducedSpace(ReducedRegion region) {
    this.region = region;
  }

  /** Does the work of {@link #move}. */
  abstract Optional<FeasiblePoint> endOf(FeasiblePoint from, double[] step, StepSize size);

  @Override
  public final Optional<FeasiblePoint> move(FeasiblePoint from, double[] step, StepSize size) {
    assert step.length == dimension() : "a step is in the reduced coordinates";
    Optional<FeasiblePoint> end = endOf(from, step, size);
    assert end.isEmpty() || admits(end.get().point()) : "a space returns feasible points or none";
    return end;
  }

  @Override
  public final int dimension() {
    return region.dimension();
  }

  @Override
  public final double[][] axes() {
    return region.axes();
  }

  @Override
  public final Halfspaces near(FeasiblePoint from, double radius) {
    return region.near(from.distances(), radius);
  }

  @Override
  public final Halfspaces workingSet(FeasiblePoint from, double radius) {
    return region.workingSet(from.distances(), radius);
  }

  @Override
  public final double[] stepTowards(FeasiblePoint from, double[] x) {
    return region.stepTowards(from.point().toArray(), from.distances(), x);
  }
}
