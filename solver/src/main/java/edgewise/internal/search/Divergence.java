package edgewise.internal.search;

import edgewise.internal.analysis.Boundedness;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.problem.Point;
import java.util.stream.IntStream;

/** Tells when a search has run off to infinity. */
final class Divergence {
  // Beyond this a bound means none, so an iterate there has left every region that was meant.
  private static final double FAR = 1e20;

  // A start or a scale beyond this moves the limit out in proportion.
  private static final double LARGE = 1e12;

  private final ReducedRegion region;
  private double limit;

  Divergence(ReducedRegion region, Point start) {
    this.region = region;
    double size =
        IntStream.range(0, region.variables())
            .mapToDouble(region::scale)
            .reduce(Vectors.norm(start.toArray()), Math::max);
    limit = FAR * Math.max(1, size / LARGE);
  }

  boolean showsAt(Point x) {
    double size = Vectors.norm(x.toArray());
    if (size > limit && Boundedness.of(region.system()) instanceof Boundedness.Bounded) {
      limit = Double.POSITIVE_INFINITY;
    }
    return size > limit;
  }
}
