package edgewise.internal.remedy;

import static edgewise.internal.tuning.VerdictTuning.BLIND_SHARE;
import static edgewise.internal.tuning.VerdictTuning.OVERSIZED_SHARE;
import static java.util.stream.Collectors.toSet;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.NoiseLevel.Clarity;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Scales;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Corrects guessed scales by the values: a step of one scale should change the objective by about
 * as much for each variable. It begins with the steps that a model takes first, so for a model it
 * costs nothing unless a scale is far off.
 */
public final class ScaleProbe {
  // The most that one probe's length differs from the last.
  private static final double LONGEST_FACTOR = 1e3;

  // With that factor, these cover the units from 1e-12 to 1e12 on either side of a guess.
  private static final int PROBES = 5;

  // A change within this factor of the wanted one is near enough, and a smaller correction is none.
  private static final double NEAR = 30;

  // A rise of this many typical changes may be a penalty.
  private static final double VAST = 1e5;

  private final Driver driver;
  private final Iteration iteration;
  private final ReducedRegion region;
  private final Scales scales;
  private final Map<Integer, Double> wanted = new HashMap<>();
  private boolean complete = true;

  public ScaleProbe(Driver driver, Iteration iteration, ReducedRegion region, Scales scales) {
    this.driver = driver;
    this.iteration = iteration;
    this.region = region;
    this.scales = scales;
  }

  /**
   * Probes around a value of some size, and returns the corrected scales if any is far off.
   *
   * @param areDoubtful whether other guesses have proved wrong, or could not be tested
   */
  public Optional<Scales> correct(double value, boolean areDoubtful) {
    double size = iteration.size();
    List<TrialStep> first =
        driver.probe(
            iteration, SpanningSteps.of(iteration.dimension(), iteration.near(size), size));
    double nearest = nearestChange(first, value);
    double typical = value > 0 && nearest > OVERSIZED_SHARE * value ? value : nearest;
    double ceiling = typical > 0 ? typical : value;
    for (TrialStep trial : first) {
      int j = variableOf(trial.step());
      double change = Math.abs(trial.change());
      if (scales.isGuess(j) && change <= BLIND_SHARE * typical) {
        lengthen(j, trial, typical);
      } else if (scales.isGuess(j)
          && ceiling > 0
          && Math.abs(trial.slope()) * size > OVERSIZED_SHARE * ceiling
          && !isOneSided(trial, ceiling)) {
        shorten(j, trial, ceiling);
      }
    }
    if (areDoubtful) {
      fitToRoom(first);
    }
    return scales.corrected(iteration.centre().point(), wanted);
  }

  /**
   * Shrinks the scale of a variable that the inequalities tie to others, as a wedge does. No step
   * tests that scale, and in it the wedge would be far thinner than it is.
   */
  private void fitToRoom(List<TrialStep> spanning) {
    Set<Integer> guessed =
        IntStream.range(0, region.variables()).filter(scales::isGuess).boxed().collect(toSet());
    for (int j : region.outsideEqualities(guessed)) {
      double room = spanning.stream().mapToDouble(trial -> moved(j, trial)).max().orElse(0);
      if (room > 0 && NEAR * room < scales.get(j) * iteration.size()) {
        wanted.putIfAbsent(j, room / iteration.size());
      }
    }
  }

  /** Whether every variable that has room to move changed the objective. */
  public boolean isComplete() {
    return complete;
  }

  /** Of the changes, the one whose order of magnitude is nearest to the value's own; or 0. */
  private double nearestChange(List<TrialStep> trials, double value) {
    int order = Math.getExponent(value > 0 ? value : Double.MAX_VALUE);
    return trials.stream()
        .filter(TrialStep::isInformative)
        .map(trial -> Math.abs(trial.change()))
        .filter(change -> iteration.resolves(change, Clarity.MEASURABLE))
        .min(Comparator.comparingInt(change -> Math.abs(Math.getExponent(change) - order)))
        .orElse(0.0);
  }

  private void lengthen(int j, TrialStep first, double typical) {
    TrialStep trial = first;
    for (int k = 0; k < PROBES && !isVisible(trial, typical); k++) {
      double factor =
          Math.min(LONGEST_FACTOR, Math.max(NEAR, Math.sqrt(typical / Math.abs(trial.change()))));
      if (trial.change() == 0) {
        // A tiny start may mean only "just above zero", so the third probe reaches the usual unit.
        factor = Math.max(LONGEST_FACTOR, k == 2 ? 1 / moved(j, trial) : 0);
      }
      Optional<TrialStep> longer = further(j, trial, factor);
      if (longer.isEmpty()) {
        break;
      }
      trial = longer.get();
      complete &= k + 1 < PROBES || trial.change() != 0;
    }
    double change = Math.abs(trial.change());
    double overshoot = typical > 0 ? Math.max(1, Math.sqrt(change / typical)) : 1;
    double scale = moved(j, trial) / iteration.size() / overshoot;
    if (iteration.resolves(change, Clarity.MEASURABLE) && scale > NEAR / 2 * scales.get(j)) {
      wanted.put(j, scale);
    }
  }

  /**
   * Whether a failure or a vast rise has an ordinary value opposite it, as a wall has. A step that
   * a face cuts very short says nothing of a rise.
   */
  private boolean isOneSided(TrialStep trial, double typical) {
    double[] back = iteration.clip(Vectors.times(-1, trial.step()));
    return trial.change() > VAST * typical
        && NEAR * Vectors.norm(back) > trial.length()
        && driver
            .probe(iteration, back)
            .filter(
                opposite ->
                    Math.abs(opposite.slope()) * iteration.size() < OVERSIZED_SHARE * typical)
            .isPresent();
  }

  /** Shortens while curvature dominates. A change in proportion to the step suits any scale. */
  private void shorten(int j, TrialStep first, double typical) {
    TrialStep trial = first;
    double tooLong = first.length();
    for (int k = 0; k < PROBES && Math.abs(trial.change()) > NEAR * typical; k++) {
      double factor =
          Math.max(
              1 / (k < 2 ? NEAR : LONGEST_FACTOR), Math.sqrt(typical / Math.abs(trial.change())));
      double slope = Math.abs(trial.slope());
      Optional<TrialStep> shorter =
          driver
              .probe(iteration, Vectors.times(factor, trial.step()))
              .filter(found -> found.isFailure() || Math.abs(found.slope()) < slope / 2);
      if (shorter.isEmpty()) {
        break;
      }
      tooLong = trial.length();
      trial = shorter.get();
    }
    // Where the values rise faster than a square, the last probe falls far short.
    double shortfall =
        Math.max(
            1, Math.sqrt(Math.min(typical / Math.abs(trial.change()), tooLong / trial.length())));
    // One failure a whole scale away is ordinary, and says nothing of the scale.
    double least = first.isFailure() ? 2 * NEAR : NEAR / 2;
    if (trial.isInformative() && least * trial.length() < iteration.size()) {
      wanted.put(j, shortfall * moved(j, trial) / iteration.size());
    }
  }

  /** The trial that moves a variable about a factor further, if there is room and a value. */
  private Optional<TrialStep> further(int j, TrialStep trial, double factor) {
    Halfspaces rows = iteration.near(factor * trial.length());
    return Stream.of(factor, -factor)
        .map(times -> new Projector().projectInside(Vectors.times(times, trial.step()), rows))
        .max(Comparator.comparingDouble(step -> Math.abs(region.expand(step)[j])))
        .filter(step -> Math.abs(region.expand(step)[j]) > NEAR / 2 * moved(j, trial))
        .flatMap(step -> driver.probe(iteration, step))
        .filter(TrialStep::isInformative);
  }

  private boolean isVisible(TrialStep trial, double typical) {
    double change = Math.abs(trial.change());
    return change >= typical / NEAR && iteration.resolves(change, Clarity.MEASURABLE);
  }

  private double moved(int j, TrialStep trial) {
    return Math.abs(trial.end().point().get(j) - iteration.centre().point().get(j));
  }

  /** The variable that a step changes most, in its scale. */
  private int variableOf(double[] step) {
    double[] change = region.expandScaled(step);
    return IntStream.range(0, change.length)
        .boxed()
        .max(Comparator.comparingDouble(j -> Math.abs(change[j])))
        .orElseThrow();
  }
}
