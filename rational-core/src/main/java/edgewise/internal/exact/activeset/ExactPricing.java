package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.shared.activeset.Edge;
import edgewise.internal.shared.activeset.EdgeWeights;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides exactly which edges descend, and chooses the steepest of them approximately. */
final class ExactPricing {
  // The weights need few digits, and a short right-hand side makes their solve cheaper.
  private static final int ROUNDED_BITS = 24;

  private final IntegerProgram program;
  private final WorkingSet set;
  private final EdgeWeights weights;

  /** The edge that the guess found unbounded; trying it first usually ends the run. */
  private @Nullable Edge suggested;

  ExactPricing(IntegerProgram program, WorkingSet set, @Nullable Edge suggested) {
    this.program = program;
    this.set = set;
    this.suggested = suggested;
    weights = new EdgeWeights(set);
  }

  /** Whether the suggested edge is one of the working set, and has yet to be tried. */
  boolean awaitsEdge(RationalVector multipliers) {
    return suggested != null
        && suggested.equals(descent(multipliers, suggested.constraint(), false));
  }

  /** The steepest descending edge among the free constraints, or among the working set. */
  @Nullable Edge steepest(RationalVector multipliers, boolean free) {
    Edge first = suggested;
    suggested = null;
    if (first != null && first.equals(descent(multipliers, first.constraint(), free))) {
      return first;
    }
    Edge best = null;
    double bestSteepness = 0;
    for (int k = 0; k < set.size(); k++) {
      Edge edge = descent(multipliers, k, free);
      if (edge != null) {
        double steepness = weights.steepness(k, multipliers.approximate(k, program.exponent(k)));
        if (best == null || steepness > bestSteepness) {
          best = edge;
          bestSteepness = steepness;
        }
      }
    }
    return best;
  }

  /** Updates the weights with the basis from before an exchange, and the leaving edge in it. */
  void exchange(ExactBasis basis, int leaving, int entering, RationalVector edge) {
    Rational[] measured = new Rational[set.size()];
    Arrays.fill(measured, Rational.ZERO);
    double weight = 0;
    for (int k = 0; k < measured.length; k++) {
      int shift = program.exponent(leaving) - program.exponent(k);
      double rate = weights.measures(k) ? edge.approximate(k, shift) * edge.signum(leaving) : 0;
      weight += rate * rate;
      measured[k] =
          Rational.of(Math.round(Math.scalb(rate, ROUNDED_BITS)))
              .scaleByPowerOfTwo(-ROUNDED_BITS - program.exponent(k));
    }
    RationalVector overlaps = basis.express(program.rows().combine(RationalVector.of(measured)));
    RationalVector row = basis.row(entering);
    double[] rates = new double[set.size()];
    Arrays.setAll(rates, k -> row.approximate(k, program.exponent(k) - program.exponent(entering)));
    weights.exchange(
        leaving, entering, weight, rates, k -> overlaps.approximate(k, program.exponent(k)));
  }

  private @Nullable Edge descent(RationalVector multipliers, int k, boolean free) {
    int heading = -multipliers.signum(k);
    if (heading == 0 || !(free ? set.place(k) == Place.FREE : set.canRelax(k, heading))) {
      return null;
    }
    boolean paysPenalty = !free && set.violationAlong(k, heading) != 0;
    return paysPenalty && multipliers.get(k).abs().compareTo(program.penalty(set, k)) <= 0
        ? null
        : new Edge(k, heading);
  }
}
