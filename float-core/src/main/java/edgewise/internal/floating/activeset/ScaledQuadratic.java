package edgewise.internal.floating.activeset;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/** A linear or quadratic objective, scaled so that its typical coefficient is 1. */
final class ScaledQuadratic implements ScaledObjective {
  private static final double LEAST_SLOPE = 1e-10;

  /** The error of a multiplier, as a part of the largest term of a variable that is not zero. */
  private static final double GRADIENT_ERROR = 1e-13;

  /** However many costs are huge, the least is scaled to no less than 2 to this power. */
  private static final int LEAST_COST_EXPONENT = -16;

  /** Curvature that cancels to this part of its terms is zero. */
  private static final double CANCELLATION = 1e-12;

  /** The same for what is left of it after the members have taken their share. */
  private static final double DEPENDENCE = 1e-10;

  /** Curvature this small for a direction's length comes from the noise in its rates. */
  private static final double NOISE = 1e-24;

  // Newton's method reaches the minimizer of a face in one step, and a second corrects its
  // rounding.
  private static final int NEWTON_STEPS = 2;
  private static final int MAX_STEPS_ON_FACE = 8;

  /** After those, reduced gradients this far below a descending edge's slope are rounding error. */
  private static final double IMPATIENCE = 1e-3;

  private final double[] cost;
  private final SparseMatrix hessian = new SparseMatrix();
  private final int exponent;
  private final SparseDirection edge;
  private final double[] product;
  private double largestCurvature;

  ScaledQuadratic(
      ScaledRegion region, SparseRow givenCost, List<SparseRow> givenHessian, boolean soft) {
    cost = new double[region.variables];
    for (int e = 0; e < givenCost.size(); e++) {
      int j = givenCost.index(e);
      cost[j] = Math.scalb(givenCost.value(e).doubleValue(), region.exponent(j));
    }
    SparseMatrix given = ScaledRegion.matrix(givenHessian);
    exponent = typicalExponent(region, given, soft);
    Arrays.setAll(cost, j -> Math.scalb(cost[j], -exponent));
    for (int i = 0; i < given.rows(); i++) {
      for (int e = given.start(i); e < given.end(i); e++) {
        int shift = region.exponent(i) + region.exponent(given.index(e)) - exponent;
        double entry = Math.scalb(given.value(e), shift);
        hessian.add(given.index(e), entry);
        largestCurvature = Math.max(largestCurvature, Math.abs(entry));
      }
      hessian.endRow();
    }
    edge = new SparseDirection(isLinear() ? 0 : region.size);
    product = new double[isLinear() ? 0 : region.size];
  }

  @Override
  public boolean isLinear() {
    return hessian.rows() == 0;
  }

  @Override
  public int exponent() {
    return exponent;
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double largest = 0;
    for (int j = 0; j < cost.length; j++) {
      double sum = cost[j];
      double terms = Math.abs(sum);
      if (!isLinear()) {
        sum += hessian.dot(j, x);
        terms += hessian.absoluteDot(j, x);
      }
      gradient[j] = sum;
      largest = x[j] != 0 && terms > largest ? terms : largest;
    }
    return Math.max(LEAST_SLOPE, GRADIENT_ERROR * largest);
  }

  @Override
  public double[] border(int k, ReducedHessian factor, FloatBasis basis) {
    basis.edge(k, 1, edge);
    double own = curvature(edge);
    Arrays.fill(product, 0);
    for (int t = 0; t < edge.size(); t++) {
      int j = edge.constraint(t);
      if (j < cost.length) {
        hessian.addTo(product, j, edge.rates[j]);
      }
    }
    int size = factor.size();
    double[] column = new double[size + 1];
    double[] duals = basis.duals(product);
    for (int t = 0; t < size; t++) {
      column[t] = basis.slope(factor.member(t), product, duals);
    }
    factor.solveTransposed(column);
    double rest = own;
    for (int t = 0; t < size; t++) {
      rest -= column[t] * column[t];
    }
    double noise = DEPENDENCE * Math.abs(own) + noise(edge);
    column[size] = Math.abs(rest) <= noise ? 0 : Math.sqrt(rest);
    return column;
  }

  @Override
  public double minimizer(Line line) {
    double curvature = isLinear() ? 0 : curvature(line.direction());
    return curvature > 0 && -line.slope() <= line.reach() * curvature
        ? -line.slope() / curvature
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double impatience(int stepsOnFace) {
    return stepsOnFace < NEWTON_STEPS ? 0 : IMPATIENCE;
  }

  @Override
  public boolean hasStalled(int stepsOnFace) {
    return stepsOnFace > MAX_STEPS_ON_FACE;
  }

  private double curvature(SparseDirection direction) {
    double sum = 0;
    double terms = 0;
    for (int t = 0; t < direction.size(); t++) {
      int j = direction.constraint(t);
      if (j < cost.length) {
        sum += direction.rates[j] * hessian.dot(j, direction.rates);
        terms += Math.abs(direction.rates[j]) * hessian.absoluteDot(j, direction.rates);
      }
    }
    return Math.abs(sum) <= CANCELLATION * terms + noise(direction) ? 0 : sum;
  }

  private double noise(SparseDirection direction) {
    return NOISE * largestCurvature * direction.largest() * direction.largest();
  }

  /** The mean exponent of the costs and penalties, or of the curvatures if that is lower. */
  private int typicalExponent(ScaledRegion region, SparseMatrix given, boolean soft) {
    IntSummaryStatistics linear = new IntSummaryStatistics();
    for (int k = 0; k < (soft ? region.size : cost.length); k++) {
      if (k >= cost.length || cost[k] != 0) {
        linear.accept(k < cost.length ? Math.getExponent(cost[k]) : region.exponent(k));
      }
    }
    IntSummaryStatistics quadratic = new IntSummaryStatistics();
    for (int i = 0; i < given.rows(); i++) {
      for (int e = given.start(i); e < given.end(i); e++) {
        int units = region.exponent(i) + region.exponent(given.index(e));
        quadratic.accept(Math.getExponent(given.value(e)) + units);
      }
    }
    int least = Math.min(typical(linear), typical(quadratic));
    return least == Integer.MAX_VALUE ? 0 : least;
  }

  private static int typical(IntSummaryStatistics exponents) {
    return exponents.getCount() == 0
        ? Integer.MAX_VALUE
        : Math.min((int) exponents.getAverage(), exponents.getMin() - LEAST_COST_EXPONENT);
  }
}
