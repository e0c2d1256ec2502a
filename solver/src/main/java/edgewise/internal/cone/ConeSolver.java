package edgewise.internal.cone;

import edgewise.internal.exact.cone.Cone;
import edgewise.problem.Arithmetic;
import edgewise.run.Polling;
import java.util.Optional;

/** Finds the generators of one run's tangent cones. */
public final class ConeSolver {
  private final String settings;

  public ConeSolver(Arithmetic arithmetic, Polling.Generators method, int rayLimit) {
    settings = arithmetic + " " + method + " " + rayLimit;
  }

  /** Empty when the enumeration passes the limit. */
  public Optional<ConeSolution> solve(Cone cone) {
    if (cone.dimension() < 0) {
      return Optional.empty();
    }
    throw new UnsupportedOperationException(settings);
  }
}
