package edgewise.internal.analysis;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.number.Rational;

/** Reads the verdicts of programs that are known to be feasible. */
final class Verdicts {
  private Verdicts() {}

  /** The optimum, or a point some way along the ray. */
  static RationalVector point(Verdict verdict) {
    return verdict instanceof Verdict.Unbounded unbounded
        ? unbounded.point().plus(Rational.ONE, unbounded.ray())
        : optimum(verdict).point();
  }

  static Verdict.Optimal optimum(Verdict verdict) {
    if (verdict instanceof Verdict.Optimal optimal) {
      return optimal;
    }
    throw new IllegalStateException("a program that has an optimum ended as " + verdict);
  }
}
