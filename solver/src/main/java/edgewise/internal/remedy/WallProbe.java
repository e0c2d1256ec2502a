package edgewise.internal.remedy;

import edgewise.internal.evidence.InwardSteps;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * Locates a wall of failures by bisection from an anchor, a point with a value some way inside it.
 * One bisection brings a failed point back to the wall, and d + 1 of them give the wall's plane.
 */
final class WallProbe {
  // Halvings of a segment: the plane's normal is then right to about a hundredth, or better.
  private static final int HALVINGS = 10;

  // The fan of segments is this wide, as a share of their length.
  private static final double SPREAD = 0.25;

  private static final int ATTEMPTS = 6;

  private final Driver driver;
  private final Resolution resolution;
  private final Iteration centre;
  private final double[] anchor;

  /** Where a segment from the anchor meets the wall, and the last trial before that. */
  private record Crossing(double share, Optional<TrialStep> inside) {}

  private WallProbe(Driver driver, Resolution resolution, Iteration centre, double[] anchor) {
    this.driver = driver;
    this.resolution = resolution;
    this.centre = centre;
    this.anchor = anchor;
  }

  /** Finds an anchor at a depth along a guess of the inward direction, or else at random. */
  static Optional<WallProbe> of(
      Driver driver, Resolution resolution, Iteration centre, double[] inward, double depth) {
    SplittableRandom random = new SplittableRandom(centre.centre().point().hashCode());
    double[] step =
        new Projector().projectInside(Vectors.withLength(depth, inward), centre.near(depth));
    for (int k = 0; k < ATTEMPTS; k++) {
      Optional<TrialStep> anchor =
          driver.probe(centre, step).filter(trial -> !resolution.isBlocked(trial));
      if (anchor.isPresent()) {
        return Optional.of(new WallProbe(driver, resolution, centre, anchor.get().step()));
      }
      step = InwardSteps.random(centre, depth, random);
    }
    return Optional.empty();
  }

  /** Closes the gap that the coarser bisections have left between a centre and its wall. */
  static void approach(
      Driver driver, Resolution resolution, Iteration centre, CuttingPlanes.Wall wall) {
    double gap = Math.scalb(1.0, -HALVINGS);
    double[] outward =
        new Projector().projectInside(Vectors.times(-gap, wall.normal()), centre.near(gap));
    new WallProbe(driver, resolution, centre, new double[outward.length])
        .cross(outward, 0, 2 * HALVINGS);
  }

  /** The last point with a value on the way from the anchor to the end of a step that failed. */
  Optional<TrialStep> before(double[] failed) {
    return cross(failed, 1, HALVINGS).inside();
  }

  /**
   * The wall's plane beside the centre, given a step that failed; empty if its neighbours do not
   * fail as well.
   */
  Optional<CuttingPlanes.Wall> plane(double[] failed, double[] outward) {
    double depth = Vectors.norm(anchor);
    Halfspaces rows = centre.near(Vectors.norm(failed) + 2 * depth);
    double[] deeper = new Projector().projectInside(Vectors.withLength(depth, outward), rows);
    double[] beyond = isBlocked(deeper) ? deeper : failed;
    double share = cross(beyond, 0, HALVINGS).share();
    // The plane is w . (s - anchor) = 1, so a segment to s meets it at the share 1 / w . (s -
    // anchor).
    UpdatedQr steps = new UpdatedQr();
    DoubleStream.Builder rises = DoubleStream.builder();
    for (double[] aside : SpanningSteps.of(anchor.length, rows.after(beyond), SPREAD * depth)) {
      Optional<double[]> blocked = blockedAlong(beyond, aside, rows);
      if (blocked.isEmpty()) {
        return Optional.empty();
      }
      steps.append(steps.split(blocked.get()));
      rises.add(1 / cross(Vectors.plus(beyond, 1, blocked.get()), 0, HALVINGS).share() - 1 / share);
    }
    double[] w =
        steps.move(new double[anchor.length], steps.coordinatesFor(rises.build().toArray()));
    return Vectors.norm(w) > 0
        ? Optional.of(new CuttingPlanes.Wall(on(beyond, share), Vectors.withLength(-1, w)))
        : Optional.empty();
  }

  /** A multiple of a step from a failed point that ends at another. */
  private Optional<double[]> blockedAlong(double[] beyond, double[] aside, Halfspaces rows) {
    for (double multiple : new double[] {1, -1, 0.25, -0.25, 0.05}) {
      double[] step = Vectors.times(multiple, aside);
      if (rows.after(beyond).holds(step) && isBlocked(Vectors.plus(beyond, 1, step))) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }

  /** Bisects. If the wall is expected near the end, it first backs off in growing steps. */
  private Crossing cross(double[] end, double expected, int halvings) {
    double inside = 0;
    double outside = 1;
    double gap = expected > 0 ? Math.scalb(1.0, -halvings) : 1;
    Optional<TrialStep> last = Optional.empty();
    while (outside - inside > Math.scalb(1.0, -halvings) && !driver.isStopped()) {
      double share = Math.max((inside + outside) / 2, 1 - gap);
      gap *= 8;
      Optional<TrialStep> trial = driver.probe(centre, on(end, share));
      if (trial.filter(resolution::isBlocked).isPresent()) {
        outside = share;
      } else {
        inside = share;
        last = trial;
      }
    }
    return new Crossing((inside + outside) / 2, last);
  }

  private double[] on(double[] end, double share) {
    return Vectors.plus(anchor, share, Vectors.plus(end, -1, anchor));
  }

  private boolean isBlocked(double[] step) {
    return driver.probe(centre, step).filter(resolution::isBlocked).isPresent();
  }
}
