package edgewise.internal.outputs;

import edgewise.internal.evidence.InwardSteps;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Scales;
import edgewise.internal.search.SearchContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Corrects guessed scales by what short steps do to the objective and the constraints. A scale
 * shrinks while its step changes one of them by more than that one's size, and grows while its step
 * changes none of them beside what other steps do.
 */
final class OutputScales {
  // Each probe is this many times shorter than the last, or at least this many times longer.
  private static final double FACTOR = 30;
  private static final double LONGEST_FACTOR = 1e3;
  // With those factors, these cover the units from 1e-12 to 1e12 on either side of a guess.
  private static final double SHORTEST = 1e-14;
  private static final int LONGER_PROBES = 5;
  // A probe is too long if its effect is vast. One whose variable may saturate need only be large.
  private static final double VAST = 30;
  private static final double LARGE = 0.3;
  // An effect of this much may be that of a penalty.
  private static final double PENALTY = 1e5;
  // No probe is made longer for an effect above this.
  private static final double AMPLE = 0.1;
  // An effect of this much is little more than rounding.
  private static final double ROUNDING = 1e-13;
  // One that a poll's slope puts below this may be the noise's, or a stationary variable's.
  private static final double FAINT = 1e-4;
  // Steps of this share of a probe show the noise, and an effect is clear at this many times
  // theirs.
  private static final double NOISE_STEP = 1e-3;
  private static final double DEVIATIONS = 5;

  private final SearchContext context;
  private final Yardstick yardstick;
  private final Scales scales;
  private final Iteration iteration;
  private final double size;

  /** The effect that the noise alone can have. */
  private final double noise;

  private final Map<Integer, Double> wanted = new HashMap<>();

  /** Takes whether noise was found near the yardstick's point. */
  OutputScales(SearchContext given, Yardstick yardstick, boolean isNoisy) {
    context = Survey.withShortSteps(given);
    this.yardstick = yardstick;
    scales = context.problem().scales();
    iteration = context.driver().open(context.locate(yardstick.at()));
    size = iteration.size();
    noise = isNoisy && yardstick.hasSize() ? measureNoise() : 0;
  }

  /** What steps that are too short to change anything seem to do. */
  private double measureNoise() {
    double[] step = InwardSteps.random(iteration, NOISE_STEP * size, new SplittableRandom(0));
    List<double[]> steps =
        Stream.of(1.0, 0.6, 0.3).map(share -> Vectors.times(share, step)).toList();
    return DEVIATIONS
        * context.driver().probe(iteration, steps).stream()
            .filter(trial -> !trial.isFailure())
            .mapToDouble(this::visibility)
            .reduce(0, Math::max);
  }

  /** Probes every variable, and returns the corrected scales if any is far off. */
  Optional<Scales> probeAll() {
    return probe(any -> true, true);
  }

  /** Does the same for the variables whose scales the last steps of a search leave in doubt. */
  Optional<Scales> probeDoubtful() {
    Map<Integer, TrialStep> latest = new HashMap<>();
    List<Evaluation> all = context.evaluator().history().all();
    int first = Math.max(0, all.size() - 4 * (iteration.dimension() + 1));
    for (Evaluation other : all.subList(first, all.size())) {
      if (scales.areComparable(other.point(), yardstick.at().point())) {
        TrialStep trial = iteration.view(context.locate(other).location(), other);
        if (!other.isFailure() && trial.length() > 0 && trial.length() < 1) {
          latest.put(variableOf(trial.step()), trial);
        }
      }
    }
    return probe(
        j ->
            yardstick.hasSize()
                && scales.isGuess(j)
                && !(latest.containsKey(j) && suits(latest.get(j))),
        true);
  }

  /** Looks for smaller scales of the variables that have ended far below theirs. */
  Optional<Scales> probeSmall() {
    return probe(
        j ->
            noise < AMPLE
                && scales.isGuess(j)
                && FACTOR * Math.abs(yardstick.at().point().get(j)) < scales.get(j),
        false);
  }

  private boolean suits(TrialStep trial) {
    double stretch = size / trial.length();
    return visibility(trial) > Math.max(noise, FAINT / stretch)
        && stretch * effect(trial) < VAST / FACTOR;
  }

  private Optional<Scales> probe(IntPredicate isDue, boolean lengthens) {
    List<double[]> steps =
        SpanningSteps.of(iteration.dimension(), iteration.near(size), size).stream()
            .filter(step -> isDue.test(variableOf(step)))
            .toList();
    List<TrialStep> first = context.driver().probe(iteration, steps);
    yardstick.calibrate(first);
    List<TrialStep> tooLong = first.stream().filter(this::isTooLong).toList();
    // Once one scale shrinks, the others must keep in proportion to it.
    Predicate<TrialStep> shrinks =
        trial ->
            tooLong.contains(trial)
                || (!tooLong.isEmpty()
                    && effect(trial) <= VAST
                    && scales.isGuess(variableOf(trial.step())));
    List<TrialStep> trials =
        first.stream().map(trial -> shrinks.test(trial) ? shortened(trial) : trial).toList();
    // Where only some variables were probed, the others are known to have more than a faint effect.
    double typical =
        steps.size() < iteration.dimension()
            ? FAINT * FACTOR
            : trials.stream()
                .filter(trial -> !trial.isFailure())
                .mapToDouble(this::effect)
                .reduce(FACTOR * FACTOR * ROUNDING, Math::max);
    if (lengthens) {
      trials.forEach(trial -> lengthen(trial, Math.min(AMPLE, Math.max(typical, FACTOR * noise))));
    }
    return scales.corrected(yardstick.at().point(), wanted);
  }

  private TrialStep shortened(TrialStep first) {
    TrialStep trial = first;
    while (effect(trial) > LARGE && trial.length() >= size * SHORTEST) {
      Optional<TrialStep> shorter =
          context.driver().probe(iteration, Vectors.times(1 / FACTOR, trial.step()));
      if (shorter.isEmpty()
          || 2 * shorter.get().length() > trial.length()
          || !outgrows(trial, shorter.get())) {
        break;
      }
      trial = shorter.get();
    }
    // Values that differ as much at every length are noise, or a jump.
    boolean isJump = effect(trial) > VAST && trial.length() < size * SHORTEST;
    if (!isJump && Double.isFinite(effect(trial)) && trial.length() < first.length()) {
      int j = variableOf(first.step());
      wanted.put(j, scales.get(j) * trial.length() / first.length());
    }
    return trial;
  }

  /** A failure or a penalty that has an ordinary value opposite it is a wall, at any scale. */
  private boolean isTooLong(TrialStep trial) {
    int j = variableOf(trial.step());
    if (!scales.isGuess(j)) {
      return false;
    }
    double effect = effect(trial);
    if (effect > PENALTY) {
      return context
          .driver()
          .probe(iteration, iteration.clip(Vectors.times(-1, trial.step())))
          .filter(opposite -> effect(opposite) * trial.length() < LARGE * opposite.length())
          .isEmpty();
    }
    return effect > VAST || (effect > LARGE && yardstick.maySaturate(j, moved(j, trial)));
  }

  private boolean outgrows(TrialStep trial, TrialStep shorter) {
    return Double.isInfinite(effect(trial) + effect(shorter))
        || yardstick.outgrows(
            trial.evaluation(), shorter.evaluation(), trial.length() / shorter.length(), LARGE);
  }

  private void lengthen(TrialStep first, double typical) {
    int j = variableOf(first.step());
    if (!scales.isGuess(j)
        || wanted.containsKey(j)
        || !(visibility(first) <= noise || yardstick.isBlind(visibility(first), typical))) {
      return;
    }
    TrialStep trial = first;
    for (int k = 0; k < LONGER_PROBES && !isVisible(trial, typical); k++) {
      boolean isSeen = visibility(trial) > noise;
      double factor = isSeen ? Math.sqrt(typical / visibility(trial)) : LONGEST_FACTOR;
      // A tiny start may mean only "just above zero", so the third probe reaches the usual unit.
      double toUnit = k == 2 && !isSeen ? 1 / moved(j, trial) : 0;
      Optional<TrialStep> longer =
          further(j, trial, Math.max(toUnit, Math.min(LONGEST_FACTOR, Math.max(FACTOR, factor))));
      if (longer.isEmpty()) {
        break;
      }
      trial = longer.get();
    }
    double overshoot = Math.max(1, Math.sqrt(visibility(trial) / typical));
    double scale = moved(j, trial) / size / Math.min(overshoot, LONGEST_FACTOR);
    boolean isFound =
        yardstick.isAtEnd() ? isVisible(trial, typical) : visibility(trial) > ROUNDING;
    if (isFound && scale > FACTOR / 2 * scales.get(j)) {
      wanted.put(j, scale);
    }
  }

  private boolean isVisible(TrialStep trial, double typical) {
    return visibility(trial) >= Math.max(typical / FACTOR, noise);
  }

  /**
   * The trial that moves a variable about a factor further, if there is room and it has an effect
   * to show.
   */
  private Optional<TrialStep> further(int j, TrialStep trial, double factor) {
    Halfspaces rows = iteration.near(factor * trial.length());
    List<double[]> steps =
        Stream.of(factor, -factor)
            .map(times -> new Projector().projectInside(Vectors.times(times, trial.step()), rows))
            .filter(step -> reach(j, step) > FACTOR / 2 * moved(j, trial))
            .sorted(Comparator.comparingDouble(step -> -reach(j, step)))
            .toList();
    Optional<TrialStep> found = Optional.empty();
    // A refusal costs nothing, and the other side may show the objective too.
    for (int i = 0;
        i < steps.size()
            && (i == 0 || found.filter(last -> last.evaluation().isRefusal()).isPresent());
        i++) {
      found = context.driver().probe(iteration, steps.get(i));
    }
    return found.filter(last -> Double.isFinite(effect(last)));
  }

  private double effect(TrialStep trial) {
    return yardstick.effect(trial.evaluation());
  }

  private double visibility(TrialStep trial) {
    return yardstick.visibility(trial.evaluation());
  }

  private double reach(int j, double[] step) {
    return Math.abs(context.problem().region().expand(step)[j]);
  }

  private double moved(int j, TrialStep trial) {
    return Math.abs(trial.end().point().get(j) - yardstick.at().point().get(j));
  }

  /** The variable that a step changes most, in its scale. */
  private int variableOf(double[] step) {
    double[] change = context.problem().region().expandScaled(step);
    return IntStream.range(0, change.length)
        .boxed()
        .max(Comparator.comparingDouble(j -> Math.abs(change[j])))
        .orElseThrow();
  }
}
