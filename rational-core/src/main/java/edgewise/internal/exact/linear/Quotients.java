package edgewise.internal.exact.linear;

import java.math.BigInteger;

/** Quotients of long integers, without the cost of reducing them. */
public final class Quotients {
  private Quotients() {}

  /** p / q to within a few ulps, even if neither fits a double. */
  public static double approximate(BigInteger p, BigInteger q) {
    return IntegerVectors.scaled(p, -q.bitLength()) / IntegerVectors.scaled(q, -q.bitLength());
  }
}
