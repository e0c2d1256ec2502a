package edgewise.internal.floating.activeset;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The only caller of a smooth objective: it undoes the scaling, keeps to the bounds, and counts.
 */
final class Evaluations {
  /** One evaluation, in the caller's units. */
  record Sample(double[] x, double value, double[] gradient) {
    boolean isFinite() {
      return Double.isFinite(value) && Double.isFinite(scale());
    }

    /** What the tolerance is relative to: the gradient's largest entry, but at least 1. */
    double scale() {
      return Arrays.stream(gradient).map(Math::abs).reduce(1, Math::max);
    }
  }

  private final ScaledRegion region;
  private final ToDoubleBiFunction<double[], double[]> function;
  private final long budget;
  private long count;

  Evaluations(ScaledRegion region, ToDoubleBiFunction<double[], double[]> function, long budget) {
    this.region = region;
    this.function = function;
    this.budget = budget;
  }

  long count() {
    return count;
  }

  boolean isSpent() {
    return count >= budget;
  }

  /** The point that has these scaled values. */
  double[] point(IntToDoubleFunction scaled) {
    double[] x = new double[region.variables];
    Arrays.setAll(x, j -> region.unscaled(j, region.clamp(j, scaled.applyAsDouble(j))));
    return x;
  }

  /** Null once the budget is spent. */
  @Nullable Sample at(double[] x) {
    if (isSpent()) {
      return null;
    }
    count++;
    double[] gradient = new double[x.length];
    return new Sample(x, function.applyAsDouble(x.clone(), gradient), gradient);
  }
}
