package edgewise.internal.exact.linear;

import java.math.BigInteger;

/** Quotients of long integers, without the cost of reducing them. */
public final class Quotients {
  private Quotients() {}

  /** p / q to within a few ulps, even if neither fits a double. */
  public static double approximate(BigInteger p, BigInteger q) {
    double leading =
        IntegerVectors.scaled(p, -p.bitLength()) / IntegerVectors.scaled(q, -q.bitLength());
    return Math.scalb(leading, p.bitLength() - q.bitLength());
  }
}
