package edgewise.internal.remedy;

import static edgewise.internal.tuning.VerdictTuning.DEVIATIONS_LEFT;

import edgewise.internal.evidence.InwardSteps;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.poll.SimplexGradient;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * Takes gradients by differences at random points very near to a given one. An optimum tends to lie
 * on a kink, where differences mix two pieces, and a random point almost never does.
 */
final class GradientSampler {
  // The random offset as a share of the present step, and the differences' step as a share of that.
  private static final double OFFSET = 1e-2;
  private static final double DIFFERENCE = 1e-2;

  // A cut errs by the curvature over the whole offset, so under noise the differences are shorter
  // than a poll's steps. At this weight that error is about the one that the noise causes.
  private static final double CURVATURE_WEIGHT = 4 / DIFFERENCE;

  // The middle of the differences must be predicted to this share of the largest of them.
  private static final double LINEAR = 1e-3;

  private static final int ATTEMPTS = 4;

  // Multiples of a step, in turn, for one whose evaluation fails.
  private static final double[] RETRIES = {-1, 0.5, -0.5, 0.25};

  private final Driver driver;
  private final Resolution resolution;
  private final SplittableRandom random = new SplittableRandom(1);

  GradientSampler(Driver driver, Resolution resolution) {
    this.driver = driver;
    this.resolution = resolution;
  }

  /** A cut from near a point, as seen from a centre, for steps of about some length. */
  Optional<CuttingPlanes.Cut> near(EvaluatedPoint point, Iteration centre, double length) {
    Iteration from = driver.open(point);
    double[] diagonal =
        Vectors.withLength(1, DoubleStream.generate(() -> 1).limit(from.dimension()).toArray());
    double least =
        Math.max(
            resolution.shortestStep(CURVATURE_WEIGHT), 1e3 * from.shortestVisibleStep(diagonal));
    double difference = Math.max(least, DIFFERENCE * OFFSET * length);
    double offset = Math.min(1, difference / DIFFERENCE);
    for (int k = 0; k < ATTEMPTS && !driver.isStopped(); k++) {
      Optional<TrialStep> base = usable(from, InwardSteps.random(from, offset, random));
      Optional<double[]> gradient = base.flatMap(trial -> gradientAt(trial.reached(), difference));
      if (gradient.isPresent()) {
        TrialStep seen = centre.view(base.get().end(), base.get().evaluation());
        return Optional.of(new CuttingPlanes.Cut(seen.step(), seen.change(), gradient.get()));
      }
    }
    return Optional.empty();
  }

  /** Empty if a value is missing, or if the values do not lie on one plane. */
  private Optional<double[]> gradientAt(EvaluatedPoint point, double difference) {
    Iteration around = driver.open(point);
    List<double[]> steps =
        SpanningSteps.of(around.dimension(), around.near(difference), difference);
    driver.probe(around, steps);
    List<TrialStep> trials = steps.stream().flatMap(step -> usable(around, step).stream()).toList();
    if (trials.size() < steps.size()) {
      return Optional.empty();
    }
    double[] gradient = SimplexGradient.of(around.dimension(), trials);
    double[] middle = new double[around.dimension()];
    trials.forEach(trial -> Vectors.addTo(middle, 1 / (trials.size() + 1.0), trial.step()));
    double largest = Math.max(Vectors.norm(gradient), resolution.variation()) * difference;
    double allowed = LINEAR * largest + DEVIATIONS_LEFT * resolution.noise();
    return usable(around, middle)
        .filter(trial -> Math.abs(trial.change() - Vectors.dot(gradient, trial.step())) <= allowed)
        .map(trial -> gradient);
  }

  private Optional<TrialStep> usable(Iteration from, double[] step) {
    Optional<TrialStep> trial = driver.probe(from, step).filter(this::isUsable);
    for (int k = 0; k < RETRIES.length && trial.isEmpty(); k++) {
      double[] other = Vectors.times(RETRIES[k], step);
      if (from.near(Vectors.norm(step)).holds(other)) {
        trial = driver.probe(from, other).filter(this::isUsable);
      }
    }
    return trial;
  }

  private boolean isUsable(TrialStep trial) {
    return trial.isInformative() && !resolution.isBlocked(trial);
  }
}
