package edgewise.problem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** A point, and what the objective gave there. Immutable. */
public final class Observation {
  private final Point point;
  private final Outputs outputs;

  private Observation(Point point, Outputs outputs) {
    if (!Arrays.stream(point.toArray()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the point " + point + " is not finite");
    }
    this.point = point;
    this.outputs = requireNonNull(outputs);
  }

  /** Returns the observation of a value; one that is not finite is a failure. */
  public static Observation of(double[] x, double value) {
    return of(Point.of(x), Outcome.of(value));
  }

  /** Returns the observation of any outcome. */
  public static Observation of(Point point, Outcome outcome) {
    return of(point, Outputs.of(outcome));
  }

  /** Returns the observation of a black box's outputs. */
  public static Observation of(Point point, Outputs outputs) {
    return new Observation(point, outputs);
  }

  /** Returns where it was made. */
  public Point point() {
    return point;
  }

  /** Returns the value that it gave, which is the first of several outputs. */
  public Outcome outcome() {
    return outputs.first();
  }

  /** Returns all that it gave. */
  public Outputs outputs() {
    return outputs;
  }
}
