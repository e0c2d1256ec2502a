package edgewise.internal.remedy;

import static edgewise.internal.tuning.VerdictTuning.SETTLED_GAIN;

import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.region.Regions;
import java.util.Optional;

/**
 * Minimizes along kinks in any direction, and along walls of failures: a proximal bundle method
 * whose gradients are sampled by differences. A step that disappoints adds the gradient at its end,
 * and one that fails adds the wall's plane, so the next step follows what blocked the last.
 */
public final class BundleSearch {
  // A step that gains this share of its promise is taken, and one that gains the next grows.
  private static final double SERIOUS = 0.1;
  private static final double GOOD = 0.6;

  private static final double FIRST_LENGTH = 0.1;

  // Along a kink a step is far shorter than this length, by its slope over the steepest one.
  private static final double LONGEST = 1;

  // A cut errs by about this many times the noise, so a step must promise more to test it.
  private static final double CUT_ERROR = 300;

  // Cuts that err by more than this share of V show no optimum.
  private static final double PROVABLE = 1e-4;

  // A step that ends within this share of its length from a kink has followed it, but for its bend.
  private static final double BEND = 0.3;

  // A gain below this share of V is not worth the d + 2 values of another gradient.
  private static final double LEAST_GAIN = 1e-8;

  // The shortest vector in the hull is zero if it is this share of V.
  private static final double STATIONARY = 1e-3;

  // It gives up after this many planes for each dimension that gain less than the next share of V.
  private static final int PATIENCE = 3;
  private static final double PROGRESS = 1e-7;

  // A wall's plane costs ten gradients. It counts as this many, and must bring more progress.
  private static final int WALL_PLANES = 2;
  private static final double WALL_PROGRESS = 100;

  // A wall is measured again at the same centre when the steps are this much shorter.
  private static final double FINER = 6;

  private final Driver driver;
  private final Resolution resolution;
  private final double enough;
  private final CuttingPlanes planes;
  private final GradientSampler sampler;
  private Iteration centre;
  private double length = FIRST_LENGTH;

  /** The length over which a wall was last measured at this centre. */
  private double measuredOver = Double.POSITIVE_INFINITY;

  private int setbacks;
  private double recentGain;
  private int recentPlanes;

  /** How it ended. */
  public enum Finding {
    /** Gradients from around the point have zero in their hull, with the active normals. */
    STATIONARY,
    /** They do, and they differ as those from the sides of a kink. */
    AT_KINK,
    /** It found no way on along a wall of failures. */
    AT_WALL,
    /** It found no way on, and no proof that there is none. */
    STUCK
  }

  /** Takes the gain that is not worth going on for. */
  public BundleSearch(Driver driver, Resolution resolution, Iteration start, double enough) {
    this.driver = driver;
    this.resolution = resolution;
    this.enough = Math.max(enough, LEAST_GAIN * resolution.variation());
    planes = new CuttingPlanes(resolution.variation());
    sampler = new GradientSampler(driver, resolution);
    centre = start;
  }

  public Finding run() {
    double visible = Math.max(enough, CUT_ERROR * resolution.noise());
    addCut(centre.centre(), length);
    while (!planes.isEmpty() && !driver.isStopped() && makesProgress()) {
      CuttingPlanes.Step proposal = planes.step(centre.near(length), length);
      boolean descends = proposal.slope() > STATIONARY * resolution.variation();
      if (descends && length < LONGEST && proposal.gain() <= visible) {
        length = Math.min(LONGEST, 4 * length);
        recentPlanes++;
      } else if (proposal.gain() > enough) {
        attempt(proposal);
      } else if (!planes.touchesWall()) {
        return descends ? Finding.STUCK : stationary();
      } else {
        break;
      }
    }
    if (!planes.touchesWall()) {
      return Finding.STUCK;
    }
    planes.newestWall().ifPresent(wall -> WallProbe.approach(driver, resolution, centre, wall));
    return Finding.AT_WALL;
  }

  private Finding stationary() {
    if (CUT_ERROR * resolution.noise() > PROVABLE * resolution.variation()) {
      return Finding.STUCK;
    }
    return planes.showKink(SETTLED_GAIN * resolution.variation())
        ? Finding.AT_KINK
        : Finding.STATIONARY;
  }

  private void attempt(CuttingPlanes.Step proposal) {
    Optional<TrialStep> trial = driver.probe(centre, proposal.step());
    if (trial.isEmpty()) {
      // The promise came only from the planes' distance, so a nearer one settles it.
      length /= 4;
      addCut(centre.centre(), length);
    } else if (resolution.isBlocked(trial.get())) {
      afterFailure(trial.get(), proposal.gain());
    } else {
      double ratio = take(trial.get(), proposal.gain());
      boolean added = ratio < GOOD && addCut(trial.get().reached(), trial.get().length());
      if (added && ratio < SERIOUS) {
        correct(trial.get(), proposal.gain());
      }
    }
  }

  /** A kink that bends leaves a step on its flank. The gradient there leads back down to it. */
  private void correct(TrialStep trial, double promised) {
    double[] gradient = planes.newestGradient();
    double distance = (trial.change() + promised) / Vectors.norm(gradient);
    if (distance < BEND * trial.length()) {
      double[] target = Vectors.plus(trial.step(), 1, Vectors.withLength(-distance, gradient));
      driver
          .probe(centre, new Projector().projectInside(target, centre.near(2 * trial.length())))
          .filter(corrected -> -corrected.change() >= SERIOUS * promised)
          .ifPresent(corrected -> take(corrected, promised));
    }
  }

  /**
   * Moves along a trial if it gains enough, adapts the length, and returns its share of the gain.
   */
  private double take(TrialStep trial, double promised) {
    double ratio = -trial.change() / promised;
    if (ratio >= SERIOUS) {
      recentGain -= trial.change();
      planes.move(trial);
      centre = driver.open(trial.reached());
      length =
          Math.min(ratio >= GOOD ? 2 * length : length, trial.length() / STATIONARY / STATIONARY);
      setbacks = 0;
      measuredOver = Double.POSITIVE_INFINITY;
    } else if (++setbacks > 1 && ratio < -1) {
      length /= 2;
    }
    return ratio;
  }

  /**
   * Returns to the wall from beyond it. If that gains too little, it measures the wall's plane, or
   * shortens the step if the plane is as good as it can be.
   */
  private void afterFailure(TrialStep failed, double promised) {
    double[] inward =
        planes.newestWall().map(CuttingPlanes.Wall::normal).orElseGet(planes::newestGradient);
    Optional<WallProbe> probe = WallProbe.of(driver, resolution, centre, inward, failed.length());
    Optional<TrialStep> back = probe.flatMap(found -> found.before(failed.step()));
    if (back.isPresent() && -back.get().change() >= SERIOUS * promised) {
      double ratio = take(back.get(), promised);
      planes.moveWallToCentre();
      if (ratio < GOOD) {
        addCut(centre.centre(), failed.length());
      }
    } else if (failed.length() < measuredOver / FINER) {
      measuredOver = failed.length();
      recentPlanes += WALL_PLANES;
      probe
          .flatMap(found -> found.plane(failed.step(), Vectors.times(-1, inward)))
          .ifPresent(planes::add);
    } else {
      length /= 2;
    }
  }

  private boolean addCut(EvaluatedPoint near, double stepLength) {
    recentPlanes++;
    Optional<CuttingPlanes.Cut> cut = sampler.near(near, centre, stepLength);
    cut.ifPresentOrElse(planes::add, () -> length /= 2);
    return cut.isPresent();
  }

  private boolean makesProgress() {
    if (recentGain
        > Math.max(
            enough,
            (planes.touchesWall() ? WALL_PROGRESS : 1) * PROGRESS * resolution.variation())) {
      recentGain = 0;
      recentPlanes = 0;
    }
    return recentPlanes <= PATIENCE * (centre.dimension() + 4) && length < Regions.INFINITE_BOUND;
  }
}
