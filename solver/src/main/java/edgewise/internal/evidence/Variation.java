package edgewise.internal.evidence;

import static edgewise.internal.tuning.VerdictTuning.VARIATION_FROM;
import static edgewise.internal.tuning.VerdictTuning.VARIATION_TO;

import edgewise.internal.evaluation.History;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.internal.region.Scales;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The objective's typical change over a step of one scale, from the values at hand. Slopes, gains
 * and noise are judged against it, so that no verdict depends on the objective's unit.
 */
public final class Variation {
  // It is estimated again when the history has grown by this factor, which keeps the cost linear.
  private static final double GROWTH = 1.1;

  // A slope this many times the value itself, and the lesser slopes, leads to a penalty.
  private static final double PENALTY = 1e12;

  // A symmetric objective has its worst value twice by chance, but seldom three times.
  private static final int REPEATS = 3;

  // The quantile that counts. The median would be the slope of the valley that the search followed.
  private static final double HIGH = 0.75;

  // A change of no more roundings than this may be none.
  private static final double ROUNDINGS = 16;

  // The latest points count on their own too: as many as a poll has, for each variable.
  private static final int LATEST_PER_VARIABLE = 2;

  private final History history;
  private final Merit merit;
  private final Scales scales;
  private int due;
  private double estimate;

  public Variation(History history, Merit merit, Scales scales) {
    this.history = history;
    this.merit = merit;
    this.scales = scales;
  }

  /** A high slope from a point to those about a scale away; 0 if no value differs. */
  public double around(Evaluation centre) {
    double plateau = penalty(centre);
    List<Double> inRange = new ArrayList<>();
    List<Double> all = new ArrayList<>();
    for (Evaluation other : history.recent()) {
      double distance = scales.distance(centre.point(), other.point());
      double change = Math.abs(merit.change(centre, other));
      double slope = change / distance / Math.max(1, distance);
      if (scales.areComparable(centre.point(), other.point())
          && change < plateau
          && change > ROUNDINGS * merit.rounding(centre)
          && Double.isFinite(slope)) {
        all.add(slope);
        if (distance >= VARIATION_FROM && distance <= VARIATION_TO) {
          inRange.add(slope);
        }
      }
    }
    double limit = PENALTY * Math.max(merit.magnitude(centre), quantile(all, 0.25));
    all.removeIf(slope -> slope > limit);
    inRange.removeIf(slope -> slope > limit);
    int latest = LATEST_PER_VARIABLE * (centre.point().size() + 1);
    due = (int) (GROWTH * history.all().size());
    List<Double> lately = inRange.subList(Math.max(0, inRange.size() - latest), inRange.size());
    estimate =
        inRange.isEmpty()
            ? quantile(all, HIGH)
            : Math.max(quantile(inRange, HIGH), quantile(lately, HIGH));
    return estimate;
  }

  private static double quantile(List<Double> values, double share) {
    return values.stream()
        .sorted()
        .skip((long) (share * (values.size() - 1)))
        .findFirst()
        .orElse(0.0);
  }

  /**
   * The rise from a point to the worst value, if several points have exactly that one and others
   * lie between. It is then a penalty that stands for a failure. Otherwise infinity.
   */
  public double penalty(Evaluation centre) {
    double[] rises =
        history.recent().stream()
            .mapToDouble(other -> merit.change(centre, other))
            .filter(rise -> rise > 0 && Double.isFinite(rise))
            .toArray();
    double worst = Arrays.stream(rises).max().orElse(0);
    long times = Arrays.stream(rises).filter(rise -> rise == worst).count();
    return times >= REPEATS && times < rises.length ? worst : Double.POSITIVE_INFINITY;
  }

  /** A recent estimate of {@link #around}. */
  public double roughlyAround(Evaluation centre) {
    return history.all().size() > due ? around(centre) : estimate;
  }

  /** The least difference that is not zero between any value and that of a point. */
  public double leastChange(Evaluation centre) {
    return history.recent().stream()
        .mapToDouble(other -> Math.abs(merit.change(centre, other)))
        .filter(change -> change > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
