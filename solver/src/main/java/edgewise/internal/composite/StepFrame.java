package edgewise.internal.composite;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.FeasiblePoint;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orthonormal coordinates z for the steps in a region, when each variable is measured in a length
 * of its own. The trust region is a ball in them.
 */
public final class StepFrame {
  private final ReducedRegion region;
  private final double[] lengths;
  private final UpdatedQr qr = new UpdatedQr();
  private final double[][] directions;

  public StepFrame(ReducedRegion region, double[] lengths) {
    this.region = region;
    this.lengths = lengths;
    int dimension = region.dimension();
    for (int i = 0; i < dimension; i++) {
      qr.append(qr.split(scaled(region.expand(Vectors.unit(dimension, i)))));
    }
    directions = new double[dimension][];
    Arrays.setAll(directions, i -> region.expand(toStep(Vectors.unit(dimension, i))));
  }

  public int dimension() {
    return directions.length;
  }

  /** Each variable's unit. */
  public double[] lengths() {
    return lengths;
  }

  /** For each coordinate, the change of the variables for a unit step along it. */
  public double[][] directions() {
    return directions;
  }

  /** The change of the variables. */
  public double[] offset(double[] z) {
    return Matrices.combine(z, directions);
  }

  /** The step in the region's own coordinates. */
  public double[] toStep(double[] z) {
    return qr.weights(z);
  }

  /** The coordinates of a change of the variables that keeps the equalities. */
  public double[] of(double[] offset) {
    return qr.split(scaled(offset)).coordinates();
  }

  public double length(double[] offset) {
    return length(offset, lengths);
  }

  /** The length of a change of the variables, each in a unit of its own. */
  public static double length(double[] offset, double[] units) {
    double sum = 0;
    for (int j = 0; j < offset.length; j++) {
      sum += offset[j] / units[j] * (offset[j] / units[j]);
    }
    return Math.sqrt(sum);
  }

  /** A gradient in these coordinates, as one in the region's. */
  public double[] toGradient(double[] gradient) {
    double[] slopes = new double[dimension()];
    Arrays.setAll(
        slopes, i -> Vectors.dot(gradient, of(region.expand(Vectors.unit(dimension(), i)))));
    return slopes;
  }

  /** The faces within a radius of a point. */
  public Halfspaces near(FeasiblePoint point, double radius) {
    double stretch =
        IntStream.range(0, lengths.length)
            .mapToDouble(j -> lengths[j] / region.scale(j))
            .max()
            .orElse(1);
    Halfspaces rows = region.allNear(point.distances(), radius * stretch);
    double[][] normals = new double[rows.size()][];
    double[] slacks = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      double[] normal = qr.coordinatesFor(rows.normals()[i]);
      normals[i] = Vectors.withLength(1, normal);
      slacks[i] = Math.max(0, rows.slacks()[i]) / Vectors.norm(normal);
    }
    return new Halfspaces(rows.ids(), normals, slacks).within(radius);
  }

  private double[] scaled(double[] offset) {
    double[] scaled = new double[offset.length];
    Arrays.setAll(scaled, j -> offset[j] / lengths[j]);
    return scaled;
  }
}
