package edgewise.internal.search;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.problem.Point;
import edgewise.problem.Region;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns the region's nearest point to the start into the first one to evaluate. A start that the
 * user gave stays. A missing one moves inside, since a vertex is where objectives are flat or fail.
 */
record FirstPoint(Region written, ReducedRegion region, Space space, StepSize size) {
  // How far inside the faces it aims, in scales, until the region is wide enough.
  private static final double[] DEPTHS = {0.5, 0.1, 1e-2, 1e-3};

  // A face this near holds the point.
  private static final double TOUCHING = 1e-9;

  Optional<FeasiblePoint> from(FeasiblePoint nearest) {
    double[] x = nearest.point().toArray();
    boolean holds = region.faces().stream().allMatch(face -> face.slack(x) >= 0);
    if (holds && isAsGiven(x) && space.admits(nearest.point())) {
      return Optional.of(nearest);
    }
    return space
        .move(nearest, inward(nearest), size)
        .or(() -> Optional.of(nearest).filter(point -> space.admits(point.point())));
  }

  private boolean isAsGiven(double[] x) {
    return IntStream.range(0, x.length)
        .allMatch(
            j ->
                Optional.ofNullable(written.variables().get(j).start())
                    .filter(given -> given.doubleValue() == x[j])
                    .isPresent());
  }

  /** The shortest step that leaves the faces on which a variable without a start has put it. */
  private double[] inward(FeasiblePoint nearest) {
    double[] none = new double[space.dimension()];
    Halfspaces touching = region.allNear(nearest.distances(), TOUCHING);
    if (Arrays.stream(touching.ids()).noneMatch(this::holdsMissingStart)) {
      return none;
    }
    for (double depth : DEPTHS) {
      double[] slacks = nearest.distances().clone();
      Arrays.setAll(slacks, i -> slacks[i] - (holdsMissingStart(i) ? depth : 0));
      Optional<double[]> step =
          new Projector()
              .project(none, region.allNear(slacks, VerdictTuning.VARIATION_TO))
              .filter(found -> Vectors.norm(found) < VerdictTuning.VARIATION_TO);
      if (step.isPresent()) {
        return modest(step.get(), nearest.point());
      }
    }
    return none;
  }

  /** Generous bounds give large scales, so no variable moves by more than its own size, or 1. */
  private double[] modest(double[] step, Point from) {
    double[] change = region.expand(step);
    double excess =
        IntStream.range(0, change.length)
            .mapToDouble(j -> Math.abs(change[j]) / Math.max(1, Math.abs(from.get(j))))
            .reduce(1, Math::max);
    return Vectors.times(1 / excess, step);
  }

  private boolean holdsMissingStart(int face) {
    return region
        .faces()
        .get(face)
        .row()
        .variables()
        .anyMatch(j -> written.variables().get(j).start() == null);
  }
}
