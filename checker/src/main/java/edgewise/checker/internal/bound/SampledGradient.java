package edgewise.checker.internal.bound;

import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An estimate h of the gradient g at a point, from as many neighbours as the region has dimensions,
 * with bounds on (g - h) &middot; s. The derivation is in docs/theory.md.
 */
public final class SampledGradient {
  // With more variables, the bound that follows the region's shape costs more than it is worth.
  private static final int SHAPED_VARIABLES = 30;

  // Even a difference without doubt is rounded to about this share of its step.
  private static final double ROUNDING = 0x1p-52;

  private final List<Neighbour> chosen;
  private final double[] estimate;

  /** Dual i has a product near 1 with the direction of neighbour i, and near 0 with the others. */
  private final List<double[]> duals;

  /** Bounds on the products of g - h with the directions. */
  private final double[] doubts;

  /** What the duals' own error adds to the error along a unit step. */
  private final double spill;

  private final double error;

  private SampledGradient(List<Neighbour> chosen, Span span, int variables) {
    this.chosen = chosen;
    duals = span.duals();
    estimate = new double[variables];
    for (int i = 0; i < chosen.size(); i++) {
      Neighbour neighbour = chosen.get(i);
      Span.addTo(estimate, neighbour.change().middle() * scale(neighbour), duals.get(i));
    }
    doubts =
        chosen.stream()
            .map(n -> n.surprise(estimate).abs().plus(Enclosure.of(n.doubt())).times(scale(n)))
            .mapToDouble(Enclosure::high)
            .toArray();
    spill = spill();
    error = spread().plus(Enclosure.of(spill)).high();
  }

  /**
   * Chooses among neighbours that all lie in a subspace of some dimension. Each next one is that
   * which leaves the span of the others most, for its doubt. Empty if they do not span it.
   */
  public static Optional<SampledGradient> of(
      List<Neighbour> neighbours, int dimension, int variables) {
    List<double[]> rests = new ArrayList<>();
    for (Neighbour neighbour : neighbours) {
      double doubt = Math.max(neighbour.doubt(), ROUNDING * neighbour.distance());
      rests.add(Span.times(1 / doubt, neighbour.step().middle()));
    }
    List<Neighbour> chosen = new ArrayList<>();
    Span span = new Span();
    double[] lengths = rests.stream().mapToDouble(Span::norm).toArray();
    while (chosen.size() < dimension) {
      int best = NearestCombination.largest(lengths, 0);
      if (best < 0) {
        return Optional.empty();
      }
      lengths[best] = 0;
      if (span.add(direction(neighbours.get(best)).middle())) {
        chosen.add(neighbours.get(best));
        for (int i = 0; i < lengths.length; i++) {
          Span.addTo(rests.get(i), -Span.dot(rests.get(i), span.newest()), span.newest());
          lengths[i] = lengths[i] > 0 ? Span.norm(rests.get(i)) : 0;
        }
      }
    }
    return Optional.of(new SampledGradient(chosen, span, variables))
        .filter(gradient -> Double.isFinite(gradient.error));
  }

  /** The distance to the farthest neighbour that it rests on. */
  public double radius() {
    return chosen.stream().mapToDouble(Neighbour::distance).max().orElse(0);
  }

  /** About the most that the objective changes when each variable moves by up to its width. */
  public double changeWithin(double[] widths) {
    return Span.dot(Arrays.stream(estimate).map(Math::abs).toArray(), widths)
        + error * Span.norm(widths);
  }

  /** A bound on -g &middot; s for the feasible steps up to a length. */
  public double fall(FeasibleSteps steps, double length) {
    Enclosure unseen = Enclosure.of(error).times(length);
    if (estimate.length <= SHAPED_VARIABLES) {
      Enclosure shaped = Enclosure.of(spill).times(length);
      for (int i = 0; i < doubts.length; i++) {
        Box dual = Box.of(duals.get(i));
        double most = Math.max(steps.most(dual, length), steps.most(dual.times(-1), length));
        shaped = shaped.plus(Enclosure.of(most).times(doubts[i]));
      }
      unseen = shaped.isKnown() ? unseen.min(shaped) : unseen;
    }
    return unseen.plus(Enclosure.of(steps.most(Box.of(estimate).times(-1), length))).high();
  }

  /** Whether a neighbour's value is farther from every possible linear model than its doubt. */
  public boolean isRefutedBy(Neighbour other) {
    return other.surprise(estimate).abs().low() > slack(other, other.doubt());
  }

  /** Whether a neighbour's value is below every possible tangent, by more than twice an error. */
  public boolean isUndercutBy(Neighbour other, double valueError) {
    return -other.surprise(estimate).high() > slack(other, 2 * valueError);
  }

  private double slack(Neighbour other, double doubt) {
    return other.step().norm().times(error).plus(Enclosure.of(doubt)).high();
  }

  /** The longest sum of the duals with weights up to the doubts, at most. */
  private Enclosure spread() {
    Enclosure square = Enclosure.ZERO;
    for (int i = 0; i < doubts.length; i++) {
      Box dual = Box.of(duals.get(i)).times(doubts[i]);
      for (int k = 0; k <= i; k++) {
        square = square.plus(dual.dot(duals.get(k)).abs().times(doubts[k]).times(k < i ? 2 : 1));
      }
    }
    return square.max(Enclosure.ZERO).sqrt();
  }

  /** Infinite unless the duals are good enough to prove that the directions are independent. */
  private double spill() {
    List<Box> directions = chosen.stream().map(SampledGradient::direction).toList();
    Enclosure defect = Enclosure.ZERO;
    Enclosure longest = Enclosure.ZERO;
    for (int i = 0; i < doubts.length; i++) {
      Enclosure row = Enclosure.ZERO;
      for (int k = 0; k < doubts.length; k++) {
        row =
            row.plus(directions.get(k).dot(duals.get(i)).minus(Enclosure.of(k == i ? 1 : 0)).abs());
      }
      defect = defect.max(row);
      longest = longest.max(Box.of(duals.get(i)).norm());
    }
    Enclosure total =
        IntStream.range(0, doubts.length)
            .mapToObj(i -> Enclosure.of(doubts[i]))
            .reduce(Enclosure.ZERO, Enclosure::plus);
    return defect.high() < 1
        ? total.times(defect).times(longest).over(Enclosure.ONE.minus(defect)).high()
        : Double.POSITIVE_INFINITY;
  }

  private static Box direction(Neighbour neighbour) {
    return neighbour.step().times(scale(neighbour));
  }

  private static double scale(Neighbour neighbour) {
    return 1 / neighbour.distance();
  }
}
