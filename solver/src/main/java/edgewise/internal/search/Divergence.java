package edgewise.internal.search;

import edgewise.internal.analysis.Boundedness;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Regions;
import edgewise.number.Interval;
import edgewise.problem.Point;
import java.util.List;
import java.util.stream.IntStream;

/** Tells when a search has run off to infinity. */
public final class Divergence {

  // A start or a scale beyond this moves the limit out in proportion.
  private static final double LARGE = 1e12;

  private final ReducedRegion region;
  private double limit;

  public Divergence(ReducedRegion region, Point start) {
    this.region = region;
    double size =
        IntStream.range(0, region.variables())
            .mapToDouble(region::scale)
            .reduce(Vectors.norm(start.toArray()), Math::max);
    limit = Regions.INFINITE_BOUND * Math.max(1, size / LARGE);
  }

  public boolean showsAt(Point x) {
    double size = Vectors.norm(x.toArray());
    if (size > limit && isBounded()) {
      limit = Double.POSITIVE_INFINITY;
    }
    return size > limit;
  }

  private boolean isBounded() {
    LinearSystem system = region.system();
    List<Interval> meant = system.bounds().stream().map(Regions::withoutHugeBounds).toList();
    return Boundedness.of(system.withBounds(meant)) instanceof Boundedness.Bounded;
  }
}
