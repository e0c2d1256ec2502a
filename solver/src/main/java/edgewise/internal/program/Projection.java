package edgewise.internal.program;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import java.util.Optional;

/** Finds points of a region, or points that come closest to being in it. */
@SuppressWarnings("DoNotCallSuggester")
public final class Projection {
  private Projection() {}

  /** The point of the region nearest to a given one; empty if the region is. */
  public static Optional<Rational[]> nearest(
      LinearSystem system, Rational[] point, Arithmetic arithmetic) {
    throw new UnsupportedOperationException("projection is not available yet");
  }

  /** A point within the variables' bounds with the least sum of violations of the rows. */
  public static Optional<Rational[]> leastViolating(LinearSystem system) {
    throw new UnsupportedOperationException("projection is not available yet");
  }
}
