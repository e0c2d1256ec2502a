package edgewise.internal.floating.step;

import static edgewise.internal.floating.vector.Vectors.addTo;
import static edgewise.internal.floating.vector.Vectors.dot;
import static edgewise.internal.floating.vector.Vectors.multiply;
import static edgewise.internal.floating.vector.Vectors.norm;
import static edgewise.internal.floating.vector.Vectors.plus;
import static edgewise.internal.floating.vector.Vectors.times;
import static edgewise.internal.floating.vector.Vectors.withLength;

/**
 * Nearly minimizes a quadratic over a ball cut by halfspaces. Conjugate gradients run within one
 * face at a time; a projection of the gradient on the tangent cone chooses the next face, so no
 * generators are needed. On the sphere the step is turned within its face while that pays.
 */
public final class TrustRegion {
  // Relative to the radius: a face this near the step counts as active.
  private static final double TIGHT = 1e-10;

  // In a thin wedge both faces are that near long before its apex. If they block, this counts.
  private static final double TOUCHING = 1e-13;

  // The search over faces stops after a face that adds less than this share of the decrease so far.
  private static final double NEGLIGIBLE = 1e-4;

  // The same for the rotations of the step on the boundary of the trust region.
  private static final double NEGLIGIBLE_TURN = 1e-3;

  // A projected gradient this much shorter than the gradient is rounding error.
  private static final double STATIONARY = 1e-11;

  // Faces whose multipliers are this many times the gradient meet at an angle of its inverse.
  private static final double WEDGED = 1e4;

  private static final int ANGLES = 32;

  private final Quadratic quadratic;
  private final Halfspaces rows;
  private final double radius;
  private final Projector projector;
  private final double[] step;
  private final double[] gradient;
  private double decrease;

  private enum Stop {
    MINIMUM,
    FACE,
    SPHERE
  }

  private TrustRegion(Quadratic quadratic, Halfspaces rows, double radius, Projector projector) {
    this.quadratic = quadratic;
    this.rows = rows.withSlacks(rows.slacks().clone());
    this.radius = radius;
    this.projector = projector;
    gradient = quadratic.gradient();
    step = new double[gradient.length];
  }

  /** Returns the step, and leaves the projector on the face where it ends. */
  public static double[] minimize(
      Quadratic quadratic, Halfspaces rows, double radius, Projector projector) {
    return new TrustRegion(quadratic, rows, radius, projector).run();
  }

  private double[] run() {
    for (int face = 0; face < 2 * (rows.size() + 2); face++) {
      double[] descent = descent(TIGHT);
      if (isStationary(descent) && isWedged()) {
        descent = descent(TOUCHING);
      }
      if (isStationary(descent)) {
        break;
      }
      double before = decrease;
      Stop stop = conjugateGradients(descent);
      if (stop == Stop.SPHERE) {
        turn();
        break;
      }
      if (stop == Stop.MINIMUM && decrease - before <= NEGLIGIBLE * decrease) {
        break;
      }
    }
    return step;
  }

  /** The steepest descent within the faces that are nearer than a share of the radius. */
  private double[] descent(double share) {
    Halfspaces cone = rows.within(share * radius).cone();
    // A second pass removes what rounding left across the face when the multipliers are large.
    return projector.alongFace(projector.projectInside(times(-1, gradient), cone));
  }

  private boolean isStationary(double[] descent) {
    return !(norm(descent) > STATIONARY * norm(gradient));
  }

  /** Whether nearly opposite faces hold the step, as multipliers far above the gradient show. */
  private boolean isWedged() {
    return projector.largestMultiplier() > WEDGED * norm(gradient);
  }

  private Stop conjugateGradients(double[] descent) {
    double[] direction = descent;
    double residual = dot(descent, descent);
    for (int k = projector.activeCount(); k < step.length; k++) {
      double[] unit = withLength(1, direction);
      double slope = dot(gradient, unit);
      if (!(slope < 0)) {
        break;
      }
      double[] bend = quadratic.hessianTimes(unit);
      double[] rates = multiply(rows.normals(), unit);
      double curvature = dot(bend, unit);
      double toSphere = toSphere(unit);
      double toFace = rows.reach(rates, 1);
      double toMinimum = curvature > 0 ? -slope / curvature : Double.POSITIVE_INFINITY;
      double length = Math.min(toSphere, Math.min(toFace, toMinimum));
      double gain = -length * (slope + length * curvature / 2);
      advance(length, unit, bend, rates);
      decrease += gain;
      if (length < toMinimum) {
        return toSphere <= toFace ? Stop.SPHERE : Stop.FACE;
      }
      double[] next = projector.alongFace(times(-1, gradient));
      if (gain <= NEGLIGIBLE * NEGLIGIBLE * decrease || norm(next) <= STATIONARY * norm(gradient)) {
        break;
      }
      direction = plus(next, dot(next, next) / residual, direction);
      residual = dot(next, next);
    }
    return Stop.MINIMUM;
  }

  private double toSphere(double[] unit) {
    double along = dot(step, unit);
    double room = Math.max(0, radius * radius - dot(step, step));
    double root = Math.sqrt(along * along + room);
    return along > 0 ? room / (root + along) : root - along;
  }

  /** Turns the step's part within the face towards the descent there, as NEWUOA does. */
  private void turn() {
    for (int k = projector.activeCount() + 1; k < 2 * step.length; k++) {
      double[] arm = projector.alongFace(step);
      double[] descent = projector.alongFace(times(-1, gradient));
      double[] across = plus(descent, -dot(descent, arm) / dot(arm, arm), arm);
      if (!(norm(across) > NEGLIGIBLE * norm(descent))) {
        return;
      }
      double gain = turn(arm, withLength(norm(arm), projector.alongFace(across)));
      decrease += gain;
      if (gain <= NEGLIGIBLE_TURN * decrease) {
        return;
      }
    }
  }

  /** Adds (cos - 1) arm + sin across for the best feasible angle, and returns the gain. */
  private double turn(double[] arm, double[] across) {
    double[] armBend = quadratic.hessianTimes(arm);
    double[] acrossBend = quadratic.hessianTimes(across);
    double[] armRates = multiply(rows.normals(), arm);
    double[] acrossRates = multiply(rows.normals(), across);
    double[] slopes = {dot(gradient, arm), dot(gradient, across)};
    double[] bends = {dot(arm, armBend), dot(arm, acrossBend), dot(across, acrossBend)};
    double gain = 0;
    double[] best = {0, 0};
    // The angles are tried by the tangent of their half. It falls geometrically from 1, because the
    // best angle is small when the model is ill-conditioned.
    double tangent = 1;
    for (int k = 0; k < ANGLES; k++, tangent *= 0.75) {
      double b = 2 * tangent / (1 + tangent * tangent);
      double a = -tangent * b;
      double change =
          a * slopes[0]
              + b * slopes[1]
              + (a * a * bends[0] + 2 * a * b * bends[1] + b * b * bends[2]) / 2;
      if (-change > gain && rows.reach(plus(times(a, armRates), b, acrossRates), radius * b) >= 1) {
        gain = -change;
        best = new double[] {a, b};
      }
    }
    advance(best[0], arm, armBend, armRates);
    advance(best[1], across, acrossBend, acrossRates);
    return gain;
  }

  private void advance(double length, double[] direction, double[] bend, double[] rates) {
    addTo(step, length, direction);
    addTo(gradient, length, bend);
    addTo(rows.slacks(), length, rates);
  }
}
