package edgewise.examples.production;

import edgewise.problem.Problem;
import java.util.Arrays;

/**
 * A batch reactor turns A into the product B, which decays into waste. Heat speeds up both
 * reactions: which temperature in each stage of the batch leaves the most B?
 */
final class Reactor {
  private static final int STAGES = 8;
  private static final int STEPS_PER_STAGE = 200;
  private static final double MAX_RAMP_KELVIN = 6;
  private static final double MAX_MEAN_KELVIN = 332;

  private Reactor() {}

  /** Returns the problem: the jacket limits each change, and the steam supply the mean. */
  static Problem problem() {
    Problem.Builder builder = Problem.builder().maximize(Reactor::product);
    for (int stage = 0; stage < STAGES; stage++) {
      builder.variable("kelvin" + stage, 298, 398);
    }
    for (int stage = 1; stage < STAGES; stage++) {
      double[] change = new double[STAGES];
      change[stage] = 1;
      change[stage - 1] = -1;
      builder.constraint("ramp" + stage, change, -MAX_RAMP_KELVIN, MAX_RAMP_KELVIN);
    }
    double[] mean = new double[STAGES];
    Arrays.fill(mean, 1.0 / STAGES);
    return builder.constraint("steam", mean, Double.NEGATIVE_INFINITY, MAX_MEAN_KELVIN).build();
  }

  /** Integrates A' = -k1 A^2 and B' = k1 A^2 - k2 B over the batch, and returns the final B. */
  static double product(double[] kelvin) {
    double step = 1.0 / (STAGES * STEPS_PER_STAGE);
    double a = 1;
    double b = 0;
    for (double temperature : kelvin) {
      double k1 = 4000 * Math.exp(-2500 / temperature);
      double k2 = 620_000 * Math.exp(-5000 / temperature);
      for (int i = 0; i < STEPS_PER_STAGE; i++) {
        double left = a / (1 + k1 * a * step);
        b = (b + a - left) / (1 + k2 * step);
        a = left;
      }
    }
    return b;
  }
}
