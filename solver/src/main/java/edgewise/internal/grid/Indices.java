package edgewise.internal.grid;

import edgewise.internal.exact.lattice.WholeVectors;
import java.math.BigInteger;
import java.util.List;

/**
 * The grid values of a point, or a move between two: for each integer or stepped variable in turn,
 * a whole number of its steps.
 */
public record Indices(List<BigInteger> counts) {
  public static Indices of(BigInteger[] counts) {
    return new Indices(List.of(counts));
  }

  public BigInteger get(int i) {
    return counts.get(i);
  }

  public BigInteger[] toArray() {
    return counts.toArray(BigInteger[]::new);
  }

  /** This plus a whole multiple of a move. */
  public Indices plus(long times, Indices move) {
    BigInteger[] sum = toArray();
    WholeVectors.addTo(sum, BigInteger.valueOf(times), move.toArray());
    return of(sum);
  }

  public Indices negate() {
    return new Indices(counts.stream().map(BigInteger::negate).toList());
  }
}
