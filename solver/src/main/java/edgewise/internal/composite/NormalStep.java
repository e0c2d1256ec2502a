package edgewise.internal.composite;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The step that brings linearized constraints nearest to holding, where they cannot hold within a
 * radius.
 */
final class NormalStep {
  private static final int MOST_PASSES = 8;

  private NormalStep() {}

  /**
   * Returns the step from an origin that keeps the rigid rows, ends within a radius of 0, and has
   * the least sum of the squares of the soft rows' violations. Empty if it can meet them all.
   */
  static Optional<double[]> ifOutOfReach(
      List<LinearForm> rigid, List<LinearForm> soft, double[] origin, double radius) {
    double[] back = Vectors.times(-1, origin);
    if (soft.stream().allMatch(row -> row.constant() >= 0)
        || Nearest.to(back, Stream.concat(rigid.stream(), soft.stream()).toList())
            .filter(nearest -> Vectors.distance(nearest.point(), back) <= radius)
            .isPresent()) {
      return Optional.empty();
    }
    return Optional.of(leastSquares(rigid, soft, origin, radius));
  }

  /**
   * Each pass minimizes over the rows that the last one left violated, and then along the way
   * there.
   */
  private static double[] leastSquares(
      List<LinearForm> rigid, List<LinearForm> soft, double[] origin, double radius) {
    int dimension = origin.length;
    double[] step = Vectors.times(Math.min(0, radius / Vectors.norm(origin) - 1), origin);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] from = step;
      double[][] hessian = new double[dimension][dimension];
      double[] gradient = new double[dimension];
      soft.stream()
          .filter(row -> row.at(from) <= 0)
          .forEach(
              row -> {
                Matrices.addOuter(hessian, 1, row.slope());
                Vectors.addTo(gradient, row.at(from), row.slope());
              });
      List<LinearForm> rows =
          rigid.stream()
              .map(row -> new LinearForm(Math.max(0, row.at(from)), row.slope()))
              .toList();
      Optional<double[]> move =
          Spectrum.of(hessian)
              .flatMap(
                  curvature ->
                      new BallProgram(
                              curvature,
                              List.of(new LinearForm(0, gradient)),
                              rows,
                              Vectors.plus(origin, 1, from),
                              radius)
                          .solve())
              .map(BallProgram.Solution::step);
      if (move.isEmpty()) {
        break;
      }
      double share = bestShare(soft, from, move.get());
      step = Vectors.plus(from, share, move.get());
      if (squares(soft, step) > 0.999 * squares(soft, from)) {
        break;
      }
    }
    return step;
  }

  /** The sum is convex along a line, so bisection on its slope finds the least. */
  private static double bestShare(List<LinearForm> soft, double[] from, double[] move) {
    double[] values = soft.stream().mapToDouble(row -> row.at(from)).toArray();
    double[] rates = soft.stream().mapToDouble(row -> Vectors.dot(row.slope(), move)).toArray();
    double low = 0;
    double high = 1;
    for (int k = 0; k < 30; k++) {
      double share = (low + high) / 2;
      double slope = 0;
      for (int i = 0; i < values.length; i++) {
        slope += Math.min(0, values[i] + share * rates[i]) * rates[i];
      }
      low = slope < 0 ? share : low;
      high = slope < 0 ? high : share;
    }
    return high;
  }

  private static double squares(List<LinearForm> soft, double[] step) {
    return soft.stream().mapToDouble(row -> Math.min(0, row.at(step))).map(v -> v * v).sum();
  }
}
