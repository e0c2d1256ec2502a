package edgewise.internal.remedy;

import static edgewise.internal.tuning.VerdictTuning.ORDINARY_SIZE;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Scales;
import edgewise.problem.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the guessed scales that are too large for the last step to have located the optimum. */
public final class OversizedScales {
  // A variable that is within this many last steps of zero is known to fewer than four digits.
  private static final double FEW_DIGITS = 1e4;

  // A change of this share of the value would alter its sixth digit.
  private static final double MATTERS = 1e-6;

  // At a minimum of zero, a model leaves a value far below the changes of the last poll.
  private static final double REMAINS = 1e-3;

  // A scale is too large if its step changes the value this many times more than all that happened.
  private static final double DWARFS = 1e7;

  // Scales shrink towards a variable at zero only down to a hundredth of the least unit, 1e-12.
  private static final double LEAST = 1e-14;

  private final ReducedRegion region;
  private final Scales scales;
  private final Point x;
  private final double step;
  private final double value;
  private final double span;
  private final double variation;

  /** Takes the last poll, the size of its centre's value, and the decrease from the start. */
  public OversizedScales(
      ReducedRegion region,
      Scales scales,
      Iteration poll,
      double value,
      double decrease,
      double variation) {
    this.region = region;
    this.scales = scales;
    this.value = value;
    this.variation = variation;
    x = poll.centre().point();
    step = poll.size();
    span = Math.max(value, decrease);
  }

  /**
   * Returns smaller scales if all that a search saw is a tiny share of the variation. None falls
   * below its variable's size at the search's start or end.
   */
  public static Optional<Scales> ofAll(Scales scales, Point start, Point end, double share) {
    Map<Integer, Double> wanted = new HashMap<>();
    for (int j = 0; j < end.size() && share > 0 && share < 1 / FEW_DIGITS; j++) {
      double size = Math.max(LEAST, Math.max(Math.abs(start.get(j)), Math.abs(end.get(j))));
      double scale = Math.max(size, scales.get(j) * Math.max(Math.sqrt(share), 1 / ORDINARY_SIZE));
      if (scales.isGuess(j) && scale < scales.get(j)) {
        wanted.put(j, scale);
      }
    }
    return scales.corrected(end, wanted);
  }

  /** Returns smaller scales, given the trials whose changes a linear model does not explain. */
  public Optional<Scales> correct(List<TrialStep> unexplained) {
    double[] changes = new double[x.size()];
    for (TrialStep trial : unexplained) {
      double[] shares = region.expandScaled(Vectors.withLength(1, trial.step()));
      Arrays.setAll(
          changes, j -> Math.max(changes[j], Math.abs(trial.change()) * shares[j] * shares[j]));
    }
    Map<Integer, Double> wanted = new HashMap<>();
    for (int j = 0; j < changes.length; j++) {
      if (scales.isGuess(j) && scale(j, changes[j]) < scales.get(j)) {
        wanted.put(j, scale(j, changes[j]));
      }
    }
    return scales.corrected(x, wanted);
  }

  private double scale(int j, double change) {
    double size = Math.abs(x.get(j));
    double scale = scales.get(j);
    double lastStep = step * scale;
    boolean hasFewDigits =
        size < FEW_DIGITS * lastStep && step < 1 / (FEW_DIGITS * FEW_DIGITS / 100);
    if (hasFewDigits
        && change > MATTERS * value
        && (value > REMAINS * change || change > variation)) {
      return Math.max(LEAST, Math.max(size, lastStep));
    }
    if (scale > ORDINARY_SIZE * Math.max(1, size) && change > MATTERS * value) {
      return Math.max(Math.max(1, size), lastStep);
    }
    double curvature = change / step / step;
    boolean dwarfs = span > 0 && curvature > DWARFS * span && variation > FEW_DIGITS * span;
    return dwarfs ? Math.max(LEAST, scale * Math.sqrt(span / curvature)) : scale;
  }
}
