package edgewise.internal.gridsearch;

import edgewise.internal.grid.Indices;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.Evaluation;
import edgewise.problem.Point;

/** The point that steps are taken from, with its grid values. */
record Centre(EvaluatedPoint evaluated, Indices indices) {
  Point point() {
    return evaluated.point();
  }

  Evaluation evaluation() {
    return evaluated.evaluation();
  }
}
