package edgewise.internal.grid;

import edgewise.internal.exact.lattice.WholeVectors;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.math.BigInteger;

/**
 * A constraint on grid variables alone, in numbers of their steps.
 *
 * @param coefficients whole, and without a common factor
 * @param bounds whole
 */
public record WholeRow(BigInteger[] coefficients, Interval bounds) {
  public BigInteger dot(Indices indices) {
    return WholeVectors.dot(coefficients, indices.toArray());
  }

  public boolean holdsAt(Indices indices) {
    return bounds.contains(Rational.of(dot(indices)));
  }
}
