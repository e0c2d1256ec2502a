package edgewise.internal.shared.doubledescription;

import java.util.List;

/** The ways to list the extreme rays of a cone whose normals are dependent. */
public enum Enumeration {
  DOUBLE_DESCRIPTION,
  INDEPENDENT_SUBSETS;

  /**
   * Lists each extreme ray once, in an order that does not depend on the number of threads.
   *
   * @throws OverBudgetException if that takes more than the budget
   */
  public <V> List<V> rays(ConeKernel<V> kernel, Start<V> start, Budget budget) {
    if (start.cuts().length == 0) {
      return start.rays();
    }
    return this == DOUBLE_DESCRIPTION
        ? DoubleDescription.rays(kernel, start, budget)
        : IndependentSubsets.rays(kernel, start, budget);
  }
}
