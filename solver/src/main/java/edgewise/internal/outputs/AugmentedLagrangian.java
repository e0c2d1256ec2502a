package edgewise.internal.outputs;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.problem.NonlinearConstraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The objective plus, for each nonlinear constraint c with multiplier y and weight w, the term w/2
 * times the squared distance of c + y/w from its limits (Rockafellar 1974). It has no kink along an
 * active constraint, so polls can follow one. Immutable.
 */
final class AugmentedLagrangian implements Merit {
  private final double sign;
  private final List<NonlinearConstraint> constraints;
  private final double[] multipliers;
  private final double[] weights;
  private final double[] slopes;
  private final double stiffness;
  private final double hardMargin;

  /**
   * Takes the objective's factor, each constraint's multiplier, positive at an upper limit, and its
   * change over a unit step. The weights are the stiffness over the squares of those changes.
   */
  AugmentedLagrangian(
      double sign,
      List<NonlinearConstraint> constraints,
      double[] multipliers,
      double[] slopes,
      double stiffness,
      double hardMargin) {
    this.hardMargin = hardMargin;

    this.sign = sign;
    this.constraints = constraints;
    this.multipliers = multipliers;
    this.slopes = slopes;
    this.stiffness = stiffness;
    weights = Arrays.stream(slopes).map(slope -> stiffness / slope / slope).toArray();
  }

  @Override
  public boolean prefers(Evaluation candidate, Evaluation incumbent) {
    return !candidate.isFailure() && (incumbent.isFailure() || change(incumbent, candidate) < 0);
  }

  @Override
  public double change(Evaluation from, Evaluation to) {
    if (to.isFailure()) {
      return Double.POSITIVE_INFINITY;
    }
    double change = sign * (to.value().value() - from.value().value());
    for (int j = 0; j < weights.length; j++) {
      double before = overshoot(from, j);
      double after = overshoot(to, j);
      change += weights[j] / 2 * (after - before) * (after + before);
    }
    return change;
  }

  @Override
  public double rounding(Evaluation evaluation) {
    double size = Math.abs(sign * evaluation.value().value());
    for (int j = 0; j < weights.length; j++) {
      double overshoot = Math.abs(overshoot(evaluation, j));
      size +=
          weights[j]
              * overshoot
              * Math.max(overshoot, Math.max(slopes[j], Math.abs(evaluation.constraints()[j])));
    }
    return Math.ulp(size);
  }

  /** The multipliers that a point suggests: the first-order update. */
  double[] multipliersAt(Evaluation evaluation) {
    double[] updated = new double[weights.length];
    Arrays.setAll(updated, j -> weights[j] * overshoot(evaluation, j));
    return updated;
  }

  /**
   * For each constraint, how far it is outside its limits, or inside one whose multiplier is not 0.
   */
  double[] gapsAt(Evaluation evaluation) {
    double[] gaps = new double[weights.length];
    Arrays.setAll(gaps, j -> Math.abs(overshoot(evaluation, j) - multipliers[j] / weights[j]));
    return gaps;
  }

  /** The largest of the gaps, as a length. */
  double distanceAt(Evaluation evaluation) {
    double[] gaps = gapsAt(evaluation);
    return IntStream.range(0, gaps.length).mapToDouble(j -> gaps[j] / slopes[j]).max().orElse(0);
  }

  /**
   * The next one: with a point's multipliers, the constraints' slopes there, and another margin.
   */
  AugmentedLagrangian updated(Evaluation evaluation, double[] slopesThere, double margin) {
    return new AugmentedLagrangian(
        sign, constraints, multipliersAt(evaluation), slopesThere, stiffness, margin);
  }

  /** The same with its weights times a factor. */
  AugmentedLagrangian stiffened(double factor) {
    return new AugmentedLagrangian(
        sign, constraints, multipliers, slopes, factor * stiffness, hardMargin);
  }

  double sign() {
    return sign;
  }

  double[] slopes() {
    return slopes;
  }

  /** Hard rules are drawn in by a margin, which leaves the last polls room on both sides. */
  private double overshoot(Evaluation evaluation, int j) {
    NonlinearConstraint constraint = constraints.get(j);
    double margin = constraint.hard() ? hardMargin * slopes[j] : 0;
    double shift = multipliers[j] / weights[j];
    double value = evaluation.constraints()[j];
    return Math.max(0, value - constraint.max() + margin + shift)
        + Math.min(0, value - constraint.min() - margin + shift);
  }
}
