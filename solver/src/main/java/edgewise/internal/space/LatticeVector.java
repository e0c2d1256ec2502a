package edgewise.internal.space;

import edgewise.internal.exact.linear.IntegerVectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The direction entries / 2^shift. An integral generator can have hundreds of digits, so each is
 * divided by the power of two that brings its length to between 1/2 and 1. There are finitely many,
 * so the points still lie on one lattice.
 *
 * @param entries integers, not all zero
 * @param shift the least k with |entries|^2 &le; 4^k
 */
public record LatticeVector(BigInteger[] entries, int shift) {
  public static LatticeVector of(BigInteger[] entries) {
    BigInteger squares =
        Arrays.stream(entries).map(e -> e.multiply(e)).reduce(BigInteger.ZERO, BigInteger::add);
    return new LatticeVector(entries, (squares.subtract(BigInteger.ONE).bitLength() + 1) / 2);
  }

  /** The sum of weight * direction, times 2^{@link #largestShift}. */
  static BigInteger[] combine(List<LatticeVector> directions, BigInteger[] weights) {
    int largest = largestShift(directions);
    BigInteger[] sum = new BigInteger[directions.get(0).entries.length];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int i = 0; i < weights.length; i++) {
      BigInteger[] entries = directions.get(i).entries;
      BigInteger weight = weights[i].shiftLeft(largest - directions.get(i).shift);
      for (int j = 0; j < sum.length && weight.signum() != 0; j++) {
        if (entries[j].signum() != 0) {
          sum[j] = sum[j].add(weight.multiply(entries[j]));
        }
      }
    }
    return sum;
  }

  static int largestShift(List<LatticeVector> directions) {
    return directions.stream().mapToInt(LatticeVector::shift).max().orElse(0);
  }

  /** The direction opposite to the sum of some. */
  public static LatticeVector opposing(List<LatticeVector> directions) {
    BigInteger[] weights = new BigInteger[directions.size()];
    Arrays.fill(weights, BigInteger.ONE.negate());
    return of(IntegerVectors.primitive(combine(directions, weights)));
  }

  public double[] toArray() {
    return Arrays.stream(entries).mapToDouble(e -> IntegerVectors.scaled(e, -shift)).toArray();
  }
}
