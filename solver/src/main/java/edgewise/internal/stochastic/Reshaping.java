package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.FASTEST_SHRINKING;
import static edgewise.internal.tuning.RegressionTuning.SHORT_STEP;
import static edgewise.internal.tuning.RegressionTuning.WANTED_RISE;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fits the ellipsoid to the objective and the region. It is as large as the model's fit allows,
 * since far points show slopes through the noise. It is long where the objective is flat, and thin
 * where the region is.
 */
final class Reshaping {
  // An axis does not grow if the points reach less far along it than this share of a free sample's.
  private static final double CRAMPED = 0.4;
  // No axis changes by more than this factor at a time to make the model rounder.
  private static final double ROUNDING = 1.6;
  // The region is thin across a face that no point is further from than this share of the radius.
  private static final double THIN = 0.02;
  // The ellipsoid then flattens by at most this factor, and not below this share of its length.
  private static final double FLATTENING = 1e-3;
  private static final double THINNEST = 1e-10;

  // An ellipsoid in which nearly all points fail shrinks by this factor.
  private static final double RETREAT = 0.1;

  private final Ellipsoid ellipsoid;
  private final LocalFit fit;
  private final double longest;
  private final List<double[]> inside;
  private final double[][] directions;
  private final double[] rises;
  private final Optional<Slab> slab;

  /** A face's normal, and how far the points lie from the face at most. */
  private record Slab(double[] normal, double width) {}

  /** Takes the length beyond which no axis grows for want of a rise. */
  Reshaping(Site site, LocalFit fit, double longest) {
    this.fit = fit;
    this.longest = longest;
    ellipsoid = site.ellipsoid();
    inside =
        fit.samples().stream()
            .filter(Regression.Sample::isInside)
            .map(Regression.Sample::u)
            .toList();
    Surface surface = fit.surface();
    directions = surface.principalDirections();
    rises =
        Arrays.stream(directions)
            .mapToDouble(v -> Math.abs(Vectors.dot(v, surface.hessianTimes(v))))
            .map(curvature -> Math.max(curvature, fit.curvatureError()) / 2)
            .toArray();
    slab = thinnest(site.faces());
  }

  /** Whether some axis is too short for the values to show much along it, and can grow. */
  boolean wantsToGrow() {
    return IntStream.range(0, rises.length).anyMatch(i -> growth(i) > Math.sqrt(ROUNDING));
  }

  /** Whether the region is so much thinner that steps along it may be overlooked. */
  boolean isTooThick() {
    return slab.isPresent();
  }

  /** The next ellipsoid, after a step of some length. */
  Ellipsoid next(Trend trend, double length) {
    if (fit.isBlind()) {
      return ellipsoid.times(RETREAT);
    }
    double factor = factor(trend, length);
    if (slab.isPresent()) {
      double flattening = Math.max(FLATTENING, slab.get().width());
      return ellipsoid.stretched(slab.get().normal(), flattening).times(factor);
    }
    double typical =
        StrictMath.exp(Arrays.stream(rises).map(StrictMath::log).average().orElseThrow());
    double[] factors = new double[rises.length];
    for (int i = 0; i < factors.length; i++) {
      double rounder = Math.max(1 / ROUNDING, Math.min(ROUNDING, fourthRoot(typical / rises[i])));
      double own = fit.fitsWell() && factor >= 1 ? growth(i) : rounder;
      double wanted = factor > 1 ? Math.max(factor, own) : factor * own;
      factors[i] = hasRoom(i) ? wanted : Math.min(1, wanted);
    }
    return ellipsoid.stretched(directions, factors);
  }

  private double factor(Trend trend, double length) {
    if (trend == Trend.POOR) {
      return 0.5;
    }
    if (trend == Trend.GOOD && length >= SHORT_STEP) {
      return 2;
    }
    // A quadratic's error falls with the cube of the radius.
    double enough = Math.max(FASTEST_SHRINKING, StrictMath.cbrt(fit.noise() / fit.misfit()));
    return fit.lacksFit() ? Math.max(enough, Math.min(length, SHORT_STEP)) : 1;
  }

  private double growth(int i) {
    double wanted = fourthRoot(WANTED_RISE * fit.noise() / rises[i]);
    boolean mayGrow = hasRoom(i) && Vectors.norm(ellipsoid.toStep(directions[i])) < longest;
    return mayGrow ? Math.max(1, Math.min(2, wanted)) : 1;
  }

  /** Older points may lie closer together, so only the furthest shows whether there is room. */
  private boolean hasRoom(int i) {
    double free = Math.min(1, 2 / Math.sqrt(rises.length));
    return inside.stream().anyMatch(u -> Math.abs(Vectors.dot(u, directions[i])) >= CRAMPED * free);
  }

  private Optional<Slab> thinnest(Halfspaces faces) {
    return IntStream.range(0, faces.size())
        .mapToObj(i -> new Slab(faces.normals()[i], faces.slacks()[i] + reach(faces.normals()[i])))
        .filter(found -> found.width() < THIN && inside.size() > ellipsoid.dimension())
        .filter(found -> ellipsoid.width(found.normal()) > THINNEST * ellipsoid.longest())
        .min(Comparator.comparingDouble(Slab::width));
  }

  private double reach(double[] direction) {
    return inside.stream().mapToDouble(u -> Vectors.dot(u, direction)).max().orElse(0);
  }

  private static double fourthRoot(double x) {
    return Math.sqrt(Math.sqrt(x));
  }
}
