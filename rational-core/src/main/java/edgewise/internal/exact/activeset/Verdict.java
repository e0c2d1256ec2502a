package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import java.util.Map;

/** The exact answer to a program, with the evidence for it. */
public sealed interface Verdict {
  /**
   * A KKT point.
   *
   * @param multipliers one for each of the n + m constraints, whose normals they combine into the
   *     gradient; positive only where a min holds with equality, negative only at a max
   */
  record Optimal(RationalVector point, RationalVector multipliers, Rational objective)
      implements Verdict {}

  /**
   * A Farkas combination.
   *
   * @param weights positive factors for the sides a &middot; x &ge; min and -a &middot; x &ge;
   *     -max, whose sum reads 0 &ge; a positive number
   */
  record Infeasible(Map<Side, Rational> weights) implements Verdict {}

  /** A feasible point, and a direction from it that stays feasible and descends without limit. */
  record Unbounded(RationalVector point, RationalVector ray) implements Verdict {}
}
