package edgewise.problem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** A point, and what the objective gave there. Immutable. */
public final class Observation {
  private final Point point;
  private final Outcome outcome;

  private Observation(Point point, Outcome outcome) {
    if (!Arrays.stream(point.toArray()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the point " + point + " is not finite");
    }
    this.point = point;
    this.outcome = requireNonNull(outcome);
  }

  /** Returns the observation of a value; one that is not finite is a failure. */
  public static Observation of(double[] x, double value) {
    return of(Point.of(x), Outcome.of(value));
  }

  /** Returns the observation of any outcome. */
  public static Observation of(Point point, Outcome outcome) {
    return new Observation(point, outcome);
  }

  /** Returns where it was made. */
  public Point point() {
    return point;
  }

  /** Returns what it gave. */
  public Outcome outcome() {
    return outcome;
  }
}
