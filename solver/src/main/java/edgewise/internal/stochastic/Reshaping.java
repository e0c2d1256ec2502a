package edgewise.internal.stochastic;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.RegressionTuning;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fits the ellipsoid to the objective. It is as large as the model's fit allows, since far points
 * show slopes through the noise, and it is long where the objective is flat.
 */
final class Reshaping {
  // Where the points reach less far than these shares of a free sample's, faces are in the way.
  private static final double CRAMPED = 0.4;
  private static final double THIN = 0.15;
  // No axis changes by more than this factor at a time to make the model rounder.
  private static final double ROUNDING = 1.6;

  private final Ellipsoid ellipsoid;
  private final LocalFit fit;
  private final double longest;
  private final double[][] directions;
  private final double[] rises;

  /** Takes the length beyond which no axis grows for want of a rise. */
  Reshaping(Ellipsoid ellipsoid, LocalFit fit, double longest) {
    this.ellipsoid = ellipsoid;
    this.fit = fit;
    this.longest = longest;
    Surface surface = fit.surface();
    directions = surface.principalDirections();
    rises =
        Arrays.stream(directions)
            .mapToDouble(v -> Math.abs(Vectors.dot(v, surface.hessianTimes(v))))
            .map(curvature -> Math.max(curvature, fit.curvatureError()) / 2)
            .toArray();
  }

  /** Whether some axis is too short for the values to show much along it, and can grow. */
  boolean wantsToGrow() {
    return IntStream.range(0, rises.length).anyMatch(i -> growth(i) > Math.sqrt(ROUNDING));
  }

  /** The next ellipsoid, whose size changes by a factor that the last step has earned. */
  Ellipsoid next(double factor) {
    double typical =
        StrictMath.exp(Arrays.stream(rises).map(StrictMath::log).average().orElseThrow());
    double[] factors = new double[rises.length];
    for (int i = 0; i < factors.length; i++) {
      double rounder = Math.max(1 / ROUNDING, Math.min(ROUNDING, fourthRoot(typical / rises[i])));
      double own = fit.fitsWell() && factor >= 1 ? growth(i) : rounder;
      double most = reach(i) < THIN ? 1 / ROUNDING : reach(i) < CRAMPED ? 1 : Double.MAX_VALUE;
      factors[i] = Math.min(most, factor > 1 ? Math.max(factor, own) : factor * own);
    }
    return ellipsoid.stretched(directions, factors);
  }

  private double growth(int i) {
    double wanted = fourthRoot(RegressionTuning.WANTED_RISE * fit.noise() / rises[i]);
    boolean mayGrow =
        reach(i) >= CRAMPED && Vectors.norm(ellipsoid.toStep(directions[i])) < longest;
    return mayGrow ? Math.max(1, Math.min(2, wanted)) : 1;
  }

  /** How far the points lie along a direction, as a share of what they would without faces. */
  private double reach(int i) {
    double[] along =
        fit.samples().stream()
            .filter(Regression.Sample::isInside)
            .mapToDouble(sample -> Math.abs(Vectors.dot(sample.u(), directions[i])))
            .toArray();
    // Older points may lie closer together, so only the furthest shows whether there is room.
    return Arrays.stream(along).max().orElse(0) / Math.min(1, 2 / Math.sqrt(rises.length));
  }

  private static double fourthRoot(double x) {
    return Math.sqrt(Math.sqrt(x));
  }
}
