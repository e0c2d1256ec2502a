package edgewise.internal.regression;

import java.util.List;

/**
 * What a model is fitted to.
 *
 * @param offsets of the points from the centre, in the variables, nearest first
 * @param changes for each point, its outputs less those at the centre
 * @param warp the coordinates in which the model is a polynomial
 * @param noise the deviation of each output's values
 */
public record Samples(List<double[]> offsets, List<double[]> changes, Warp warp, double[] noise) {

  List<double[]> warpedOffsets() {
    return offsets.stream().map(warp::of).toList();
  }

  int outputs() {
    return noise.length;
  }

  /** One output's changes. */
  double[] column(int output) {
    return changes.stream().mapToDouble(row -> row[output]).toArray();
  }
}
