package edgewise.checker.internal.bound;

import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;

/**
 * An evaluated point as seen from x.
 *
 * @param change its recorded value, less that of x
 * @param doubt a bound on the difference between the change and the gradient's product with the
 *     step
 * @param line where the certificate has it
 */
public record Neighbour(Box step, Enclosure change, double doubt, int line) {
  /** Taylor's theorem bounds the doubt by L |s|^2 / 2 + 2e. */
  public static Neighbour of(Box step, Enclosure change, double lipschitz, double error, int line) {
    Enclosure curvature = step.norm().squared().times(lipschitz).times(0.5);
    return new Neighbour(step, change, curvature.plus(Enclosure.of(error).times(2)).high(), line);
  }

  public double distance() {
    return step.norm().high();
  }

  /** The change, less what a gradient predicts. */
  Enclosure surprise(double[] gradient) {
    return change.minus(step.dot(gradient));
  }
}
