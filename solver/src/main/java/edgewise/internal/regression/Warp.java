package edgewise.internal.regression;

import java.util.Arrays;

/**
 * The coordinates in which a model is a polynomial. A logarithmic variable's offset d from a centre
 * c becomes c log(1 + d / c), which has the same slope there; the others stay as they are.
 *
 * @param centres each logarithmic variable's value at the centre, and 0 for the others
 */
public record Warp(double[] centres) {
  // Rounding may put a point at or below 0, where there is no logarithm.
  private static final double LEAST_RATIO = 1e-300;

  double[] of(double[] offset) {
    double[] warped = offset.clone();
    for (int j = 0; j < warped.length; j++) {
      if (centres[j] > 0) {
        double ratio = ratio(offset, j);
        warped[j] =
            centres[j]
                * (ratio > 0.5 ? StrictMath.log1p(offset[j] / centres[j]) : StrictMath.log(ratio));
      }
    }
    return warped;
  }

  /** Directions at an offset, as directions of the warped coordinates. */
  double[][] directionsAt(double[] offset, double[][] directions) {
    double[][] warped = new double[directions.length][offset.length];
    for (int i = 0; i < warped.length; i++) {
      double[] direction = directions[i];
      Arrays.setAll(warped[i], j -> direction[j] / ratio(offset, j));
    }
    return warped;
  }

  /** For each warped coordinate, its second derivative over the square of its first. */
  double[] bends() {
    return Arrays.stream(centres).map(centre -> centre > 0 ? -1 / centre : 0).toArray();
  }

  private double ratio(double[] offset, int j) {
    return centres[j] > 0 ? Math.max(LEAST_RATIO, 1 + offset[j] / centres[j]) : 1;
  }
}
