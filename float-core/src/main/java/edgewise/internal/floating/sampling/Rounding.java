package edgewise.internal.floating.sampling;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Finds coordinates in which a bounded body is roughly a ball about the origin, so that a random
 * walk crosses a thin body as fast as a round one.
 *
 * <p>Each round makes the Hessian of a weighted logarithmic barrier the identity, and takes a
 * Newton step towards the barrier's minimum. A row's weight is its leverage, so a thousand copies
 * of one row push the centre little more than one does.
 */
public final class Rounding {
  /** Keeps the Hessian definite. What it hides of a thin direction, the next round sees. */
  private static final double RIDGE = 1e-12;

  /** A Newton step this short stays well within the barrier's ellipsoid. */
  private static final double CENTRED = 0.2;

  /** The weights need a few rounds to settle, even at the centre. */
  private static final int LEAST_ROUNDS = 4;

  private static final int BISECTIONS = 30;

  /** A box this many times as wide as the farthest row is distant hides little of any body. */
  private static final double BOX = 100;

  private Rounding() {}

  /** Rounds a body that has rows and may be unbounded, by rounding its part within a wide box. */
  public static Body roundNearOrigin(Body body, int rounds) {
    double farthest = Arrays.stream(body.slacks(new double[body.dimension()])).max().orElseThrow();
    return round(body.boxed(BOX * farthest), rounds).firstRows(body.rows());
  }

  /** Rounds a body whose origin is interior, as far as a number of rounds and doubles allow. */
  public static Body round(Body start, int rounds) {
    if (start.dimension() == 0 || start.rows() == 0) {
      return start;
    }
    double[] weights = new double[start.rows()];
    Arrays.fill(weights, 1);
    Body body = start;
    double[] centre = new double[start.dimension()];
    for (int round = 1; round <= rounds; round++) {
      Checkpoint.reach(Activity.SAMPLING);
      Optional<Body> whitened = whiten(body.centredAt(centre), weights);
      if (whitened.isEmpty()) {
        break;
      }
      body = whitened.get();
      double[] newton = newtonStep(body, weights);
      if (round >= LEAST_ROUNDS && Vectors.norm(newton) < CENTRED) {
        break;
      }
      double step = lineSearch(body.rates(newton), weights);
      centre = Vectors.times(step, newton);
      reweigh(body, weights);
    }
    return body;
  }

  /** Makes the Hessian at the origin the identity, unless it is beyond the range of doubles. */
  private static Optional<Body> whiten(Body body, double[] weights) {
    int dimension = body.dimension();
    DMatrixRMaj weighted = body.normals();
    CommonOps_DDRM.multRows(Arrays.stream(weights).map(Math::sqrt).toArray(), weighted);
    DMatrixRMaj factor = CommonOps_DDRM.multTransA(weighted, weighted, null);
    for (int j = 0; j < dimension; j++) {
      factor.set(j, j, factor.get(j, j) * (1 + RIDGE));
    }
    // The decomposition leaves L in its argument.
    if (MatrixFeatures_DDRM.hasUncountable(factor)
        || !DecompositionFactory_DDRM.chol(true).decompose(factor)) {
      return Optional.empty();
    }
    TriangularSolver_DDRM.invertLower(factor.data, dimension);
    CommonOps_DDRM.transpose(factor);
    return Optional.of(body.transformedBy(factor));
  }

  private static double[] newtonStep(Body body, double[] weights) {
    double[] step = new double[body.dimension()];
    for (int i = 0; i < weights.length; i++) {
      Vectors.addTo(step, -weights[i], body.normal(i));
    }
    return step;
  }

  /** Minimizes the barrier on a ray from the origin, where every slack is 1. */
  private static double lineSearch(double[] rates, double[] weights) {
    double low = 0;
    double high = 1 / Arrays.stream(rates).max().orElseThrow();
    if (high <= 0 || Double.isInfinite(high)) {
      return 1; // The end is so far that rounding hides it; a full step doubles some slack.
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      double slope = 0;
      for (int i = 0; i < rates.length; i++) {
        slope += weights[i] * rates[i] / (1 - middle * rates[i]);
      }
      if (slope < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Leverages sum to the dimension; an equal share of as much again keeps far rows in view. */
  private static void reweigh(Body body, double[] weights) {
    double floor = (double) body.dimension() / body.rows();
    for (int i = 0; i < weights.length; i++) {
      double[] normal = body.normal(i);
      weights[i] = weights[i] * Vectors.dot(normal, normal) + floor;
    }
  }
}
