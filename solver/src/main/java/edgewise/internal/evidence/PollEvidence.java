package edgewise.internal.evidence;

import static edgewise.internal.tuning.VerdictTuning.DEVIATIONS_LEFT;
import static edgewise.internal.tuning.VerdictTuning.NEGLIGIBLE_SLOPE;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.step.TrustRegion;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.poll.SimplexGradient;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a failed poll shows a stationary point. It does if the objective is linear at the
 * poll's step, and the stationarity measure is small: chi, the most that the linear model falls
 * over feasible steps of length 1 (Lewis and Torczon 2000, section 7.1). Chi uses true slacks, so
 * it sees along a wedge that is thinner than the step. A smooth run needs at most one more value
 * for this.
 */
public final class PollEvidence {
  // A slope is confirmed by a second estimate that is within this share of it.
  private static final double AGREEMENT = 0.05;

  // A second estimate is made at this many steps: curvature then grows as much, and a kink does
  // not.
  private static final double LONGER = 16;

  // Noise that bends a line by less than this share of V leaves its slopes good enough.
  private static final double MINOR = 1e-3;

  // A bend of this many negligible slopes is still curvature, which adds up over many directions.
  private static final double SLIGHT = 10;

  // Steps are opposite if their cosine is within this of -1.
  private static final double OPPOSITE = 1e-10;

  // A step adds a direction if this share of it is new.
  private static final double NEW_SHARE = 1e-3;

  // Multiples of a missing step, in turn. Failures by chance spare some, and a wall spares one
  // side.
  private static final double[] RETRIES = {1, -1, 2.3, -2.3, 0.4, -0.4, 5.1};

  private final Driver driver;
  private final Iteration poll;
  private final Resolution resolution;
  private final double step;
  private final double negligible;

  /** One estimate for each line or ray, as a trial whose change is of first order. */
  private final List<TrialStep> slopes = new ArrayList<>();

  /** The trials that have no opposite one. */
  private final List<TrialStep> rays = new ArrayList<>();

  /** The rays whose slopes nothing has confirmed. */
  private final List<TrialStep> unconfirmed = new ArrayList<>();

  /**
   * For each line, a step along it and the sum of the slopes on its two sides, times its length.
   */
  private final List<TrialStep> bends = new ArrayList<>();

  /** By how much the value in the middle of the rays missed its linear prediction. */
  private double error;

  /** What the values show. */
  public enum Finding {
    /** No feasible direction descends. */
    STATIONARY,
    /** One does, and the poll's iteration now has a better point. */
    DESCENT,
    /** The objective is not linear at this step: it is noisy, kinked or on a finer scale. */
    ROUGH,
    /** The way down leads to failures. */
    WALL,
    /** Too many evaluations fail to tell. */
    NO_VALUES
  }

  public PollEvidence(Driver driver, FinalPoll last, Resolution resolution) {
    this.driver = driver;
    this.resolution = resolution;
    poll = last.iteration();
    step = poll.size();
    negligible = resolution.negligibleSlope(step);
    sort(last.predictions());
  }

  /** Judges the poll, with a few more values where its own leave a doubt. */
  public Finding examine() {
    if (!completeSpan()) {
      return slopes.isEmpty() ? Finding.NO_VALUES : Finding.WALL;
    }
    if (!linesAreSmooth() || !raysAreLinear()) {
      return Finding.ROUGH;
    }
    return followDescent();
  }

  /** Whether noise could account for a finding. Over so short a step it can look like a jump. */
  public boolean mayBeNoise(Finding finding) {
    return finding == Finding.ROUGH || jumps().anyMatch(this::isBelowPenalty);
  }

  /** The simplex gradient, in reduced coordinates. */
  public double[] gradient() {
    return SimplexGradient.of(poll.dimension(), slopes);
  }

  /**
   * The same with each value moved by about the noise, or by a given error if that is larger, a few
   * times; none if that is nothing.
   */
  public List<double[]> perturbedGradients(double given) {
    double shortest = slopes.stream().mapToDouble(TrialStep::length).min().orElse(step);
    double deviation = Math.max(resolution.noise(), Math.max(error, given));
    if (deviation / shortest < NEGLIGIBLE_SLOPE * resolution.variation()) {
      return List.of();
    }
    return Multipliers.perturbations(
        deviation,
        errors ->
            SimplexGradient.of(
                poll.dimension(),
                slopes.stream()
                    .map(slope -> withChange(slope, slope.change() + errors.getAsDouble()))
                    .toList()));
  }

  /**
   * The trials, and the parts of their changes, that a linear model does not account for. A known
   * penalty beside a stationary point needs no account.
   */
  public List<TrialStep> unexplained(Finding finding) {
    Stream<TrialStep> jumps =
        jumps().filter(jump -> finding != Finding.STATIONARY || isBelowPenalty(jump));
    return Stream.concat(jumps, Stream.concat(bends.stream(), unconfirmed.stream())).toList();
  }

  private boolean isBelowPenalty(TrialStep trial) {
    return trial.change() < resolution.penalty();
  }

  private Stream<TrialStep> jumps() {
    return poll.trials().stream().filter(trial -> trial.isInformative() && !isUsable(trial));
  }

  /** Pairs opposite trials, and holds the others against the model's predictions. */
  private void sort(double[] predictions) {
    List<TrialStep> trials = List.copyOf(poll.trials());
    BitSet done = new BitSet();
    IntStream.range(0, trials.size()).filter(i -> !isUsable(trials.get(i))).forEach(done::set);
    for (int i = done.nextClearBit(0); i < trials.size(); i = done.nextClearBit(i + 1)) {
      TrialStep trial = trials.get(i);
      OptionalInt opposite =
          IntStream.range(i + 1, trials.size())
              .filter(k -> !done.get(k) && areOpposite(trial, trials.get(k)))
              .findFirst();
      opposite.ifPresent(done::set);
      if (opposite.isPresent()) {
        addLine(trial, trials.get(opposite.getAsInt()));
      } else {
        addRay(trial, predictions[i]);
      }
    }
  }

  private void addLine(TrialStep forth, TrialStep back) {
    double central =
        (forth.slope() * back.length() - back.slope() * forth.length())
            / (forth.length() + back.length());
    slopes.add(withChange(forth, central * forth.length()));
    bends.add(withChange(forth, (forth.slope() + back.slope()) * forth.length()));
  }

  private void addRay(TrialStep trial, double predicted) {
    slopes.add(trial);
    rays.add(trial);
    if (!agrees(trial, predicted)) {
      unconfirmed.add(trial);
    }
  }

  /** Measures the feasible directions that the poll's values lack, and tells whether it could. */
  private boolean completeSpan() {
    SpanningSteps span = new SpanningSteps(poll.dimension(), 0);
    slopes.forEach(slope -> span.cover(slope.step(), NEW_SHARE * slope.length()));
    Halfspaces rows = poll.near(LONGER * step);
    for (Optional<double[]> missing = span.next(rows, step);
        missing.isPresent();
        missing = span.next(rows, step)) {
      int before = poll.trials().size();
      Optional<TrialStep> found = firstUsable(missing.get());
      if (found.isEmpty() && poll.trials().size() > before) {
        return false;
      }
      found.ifPresent(trial -> addRay(trial, 0));
    }
    return true;
  }

  private Optional<TrialStep> firstUsable(double[] missing) {
    for (double multiple : RETRIES) {
      Optional<TrialStep> trial =
          driver.probe(poll, poll.clip(Vectors.times(multiple, missing))).filter(this::isUsable);
      if (trial.isPresent()) {
        return trial;
      }
    }
    return Optional.empty();
  }

  /** A large bend is curvature if it grows with the step. Otherwise it is a kink, or noise. */
  private boolean linesAreSmooth() {
    TrialStep worst = bends.stream().max(Comparator.comparingDouble(TrialStep::slope)).orElse(null);
    if (worst == null || worst.slope() <= slightBend()) {
      return true;
    }

    List<TrialStep> pair =
        driver.probe(
            poll,
            Stream.of(LONGER, -LONGER)
                .map(times -> poll.clip(Vectors.times(times, worst.step())))
                .toList());
    double bend = pair.stream().filter(this::isUsable).mapToDouble(TrialStep::slope).sum();
    boolean wasRounding =
        bend < worst.slope() / 2 && worst.slope() < MINOR * resolution.variation();
    return wasRounding || (bend > LONGER / 2 * worst.slope() && bend < 2 * LONGER * worst.slope());
  }

  /**
   * One value in the middle of the rays shows a kink between them, or a slope that is not one. A
   * mismatch is curvature if the slope there grows with the step.
   */
  private boolean raysAreLinear() {
    if (rays.size() < 2 && unconfirmed.stream().allMatch(ray -> ray.slope() <= negligible)) {
      return true;
    }
    double[] sum = new double[poll.dimension()];
    rays.forEach(ray -> Vectors.addTo(sum, 1, ray.step()));
    double[] middle = Vectors.times(Math.E * Math.min(1, step / Vectors.norm(sum)), sum);
    Optional<TrialStep> trial = firstUsable(middle);
    double predicted = trial.map(found -> Vectors.dot(gradient(), found.step())).orElse(0.0);
    if (trial.isEmpty() || agrees(trial.get(), predicted)) {
      unconfirmed.clear();
      return true;
    }
    error = Math.abs(trial.get().change() - predicted);
    if (error <= slightBend() * trial.get().length()) {
      return true;
    }
    double[] longer = poll.clip(Vectors.times(LONGER, trial.get().step()));
    double growth =
        driver
            .probe(poll, longer)
            .filter(this::isUsable)
            .map(found -> found.slope() - trial.get().slope())
            .orElse(0.0);
    return growth * trial.get().length() > LONGER / 4 * error;
  }

  /** Tries the step that gives chi, and ever shorter parts of it, unless chi is negligible. */
  private Finding followDescent() {
    double[] gradient = gradient();
    double[] descent =
        TrustRegion.minimize(Quadratic.linear(gradient), poll.near(1), 1, new Projector());
    double chi = -Vectors.dot(gradient, descent);
    boolean blocked = false;
    for (double t = 1;
        chi > negligible && t * chi > resolution.negligibleGain() && t > step;
        t /= LONGER) {
      Optional<TrialStep> trial = driver.probe(poll, Vectors.times(t, descent));
      if (trial.isPresent() && -trial.get().change() > resolution.negligibleGain()) {
        return Finding.DESCENT;
      }
      blocked = trial.filter(resolution::isBlocked).isPresent();
    }
    return blocked ? Finding.WALL : Finding.STATIONARY;
  }

  /** Steps along a face stray from it by rounding, so the steepest slope adds to their errors. */
  private double slightBend() {
    double steepest = slopes.stream().mapToDouble(slope -> Math.abs(slope.slope())).max().orElse(0);
    return SLIGHT * Math.max(negligible, NEGLIGIBLE_SLOPE * steepest);
  }

  private boolean agrees(TrialStep trial, double predicted) {
    double allowed = AGREEMENT * Math.abs(trial.change()) + DEVIATIONS_LEFT * resolution.noise();
    return Math.abs(trial.change() - predicted) <= allowed;
  }

  private boolean isUsable(TrialStep trial) {
    return trial.isInformative() && !resolution.isBlocked(trial);
  }

  private static boolean areOpposite(TrialStep a, TrialStep b) {
    return Vectors.dot(a.step(), b.step()) < (OPPOSITE - 1) * a.length() * b.length();
  }

  private static TrialStep withChange(TrialStep trial, double change) {
    return new TrialStep(trial.step(), trial.end(), trial.evaluation(), change);
  }
}
