package edgewise.internal.space;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.Quotients;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.List;

/** A rational point x as the vector (x, 1), which rows with their constant last can multiply. */
record Homogeneous(RationalVector x) {
  static Homogeneous of(List<Rational> x) {
    return new Homogeneous(RationalVector.of(x.toArray(Rational[]::new)));
  }

  BigInteger denominator() {
    return x.denominator();
  }

  Rational get(int j) {
    return x.get(j);
  }

  /** This point plus factor * direction. */
  Homogeneous plus(Rational factor, BigInteger[] direction) {
    return new Homogeneous(
        x.plus(factor, RationalVector.of(x.size(), j -> direction[j], BigInteger.ONE)));
  }

  /** This point less another, in doubles. */
  double[] minus(Homogeneous other) {
    // The product of the denominators spares the gcd that a least common one would cost.
    BigInteger both = denominator().multiply(other.denominator());
    double[] difference = new double[x.size()];
    for (int j = 0; j < difference.length; j++) {
      BigInteger mine = x.numerator(j).multiply(other.denominator());
      BigInteger theirs = other.x.numerator(j).multiply(denominator());
      difference[j] = Quotients.approximate(mine.subtract(theirs), both);
    }
    return difference;
  }

  /** The slack of a row whose last entry is its constant, times the denominator. */
  BigInteger dot(IntegerVector row) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < row.size(); k++) {
      int j = row.index(k);
      sum = sum.add(row.value(k).multiply(j < x.size() ? x.numerator(j) : x.denominator()));
    }
    return sum;
  }
}
