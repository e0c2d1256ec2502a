package edgewise.internal.exact.linear;

import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact signs of a system's slacks at a point. Doubles settle one when their error bound
 * allows.
 */
public final class Slacks {
  /** Coordinates from here to its reciprocal cannot make a product's underflow matter. */
  private static final double TINY = 1e-140;

  private final LinearSystem system;
  private final Supplier<RationalVector> point;
  private final double[] rounded;
  private final boolean isModerate;
  private @Nullable LinearForm exact;

  private Slacks(
      LinearSystem system, Supplier<RationalVector> point, double[] rounded, IntPredicate isZero) {
    this.system = system;
    this.point = point;
    this.rounded = rounded;
    isModerate =
        IntStream.range(0, rounded.length)
            .allMatch(
                j ->
                    isZero.test(j)
                        || (Math.abs(rounded[j]) > TINY && Math.abs(rounded[j]) < 1 / TINY));
  }

  public static Slacks at(LinearSystem system, Rational[] x) {
    double[] rounded = Arrays.stream(x).mapToDouble(Rational::doubleValue).toArray();
    return new Slacks(system, () -> RationalVector.of(x), rounded, j -> x[j].isZero());
  }

  public static Slacks at(LinearSystem system, RationalVector x) {
    double[] rounded = IntStream.range(0, x.size()).mapToDouble(x::approximate).toArray();
    return new Slacks(system, () -> x, rounded, j -> x.signum(j) == 0);
  }

  /** Positive where the side is loose, and negative where it is violated. */
  public int signum(Side side) {
    SparseRow normal = system.normal(side.constraint());
    Rational bound = system.bound(side);
    double excess = normal.dot(rounded) - bound.doubleValue();
    double terms = normal.magnitude(rounded) + Math.abs(bound.doubleValue());
    boolean isClear =
        isModerate && Math.abs(excess) > (normal.size() + 8) * Math.ulp(1.0) * terms + TINY;
    int sign = isClear ? (int) Math.signum(excess) : exactSign(normal, bound);
    return side.upper() ? -sign : sign;
  }

  private int exactSign(SparseRow normal, Rational bound) {
    int n = system.variables();
    if (exact == null) {
      RationalVector x = point.get();
      BigInteger[] homogeneous = new BigInteger[n + 1];
      Arrays.setAll(homogeneous, j -> j < n ? x.numerator(j) : x.denominator());
      exact = new LinearForm(IntegerVector.of(homogeneous), n + 1);
    }
    Map<Integer, Rational> row = new HashMap<>(normal.asMap());
    row.put(n, bound.negate());
    return exact.signum(IntegerVector.of(SparseRow.of(row)));
  }
}
