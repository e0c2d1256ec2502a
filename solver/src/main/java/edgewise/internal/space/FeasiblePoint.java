package edgewise.internal.space;

import edgewise.problem.Point;

/**
 * A feasible point that knows how far it is from each face.
 *
 * @param point x
 * @param distances in the reduced coordinates; rounding may leave one slightly negative
 */
public record FeasiblePoint(Point point, double[] distances) {}
