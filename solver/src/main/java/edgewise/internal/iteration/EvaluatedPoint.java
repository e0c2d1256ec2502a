package edgewise.internal.iteration;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Point;

/** A feasible point where the objective has a value. */
public record EvaluatedPoint(FeasiblePoint location, Evaluation evaluation) {
  public Point point() {
    return location.point();
  }
}
