package edgewise.internal.space;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.IntegerVectors;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A rational point over one denominator, so that steps and slacks need no greatest common divisors.
 *
 * @param entries the numerators, then the positive denominator
 */
record Homogeneous(BigInteger[] entries) {
  static Homogeneous of(List<Rational> x) {
    BigInteger denominator = BigInteger.ONE;
    for (Rational coordinate : x) {
      denominator =
          denominator.multiply(Rational.of(denominator, coordinate.denominator()).denominator());
    }
    BigInteger[] entries = new BigInteger[x.size() + 1];
    for (int j = 0; j < x.size(); j++) {
      entries[j] = x.get(j).numerator().multiply(denominator.divide(x.get(j).denominator()));
    }
    entries[x.size()] = denominator;
    return new Homogeneous(entries);
  }

  /** A quotient of integers of any length, to within a few roundings. */
  static double quotient(BigInteger p, BigInteger q) {
    double leading =
        IntegerVectors.scaled(p, -p.bitLength()) / IntegerVectors.scaled(q, -q.bitLength());
    return Math.scalb(leading, p.bitLength() - q.bitLength());
  }

  BigInteger denominator() {
    return entries[entries.length - 1];
  }

  Rational get(int j) {
    return Rational.of(entries[j], denominator());
  }

  /** This point plus factor * direction. */
  Homogeneous plus(Rational factor, BigInteger[] direction) {
    Rational scaled = factor.multiply(Rational.of(denominator()));
    BigInteger[] sum = new BigInteger[entries.length];
    Arrays.setAll(sum, j -> entries[j].multiply(scaled.denominator()));
    for (int j = 0; j < direction.length; j++) {
      sum[j] = sum[j].add(scaled.numerator().multiply(direction[j]));
    }
    return new Homogeneous(sum);
  }

  /** This point less another, in doubles. */
  double[] minus(Homogeneous other) {
    BigInteger both = denominator().multiply(other.denominator());
    double[] difference = new double[entries.length - 1];
    for (int j = 0; j < difference.length; j++) {
      BigInteger mine = entries[j].multiply(other.denominator());
      difference[j] = quotient(mine.subtract(other.entries[j].multiply(denominator())), both);
    }
    return difference;
  }

  /** The slack of a row whose last entry is its constant, times the denominator. */
  BigInteger dot(IntegerVector row) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < row.size(); k++) {
      sum = sum.add(row.value(k).multiply(entries[row.index(k)]));
    }
    return sum;
  }
}
