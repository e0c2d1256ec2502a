package edgewise.internal.exact.linear;

import edgewise.internal.exact.integer.Euclid;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A direction, as an immutable sparse vector of integers without a common factor. The entries are
 * longs while they fit; an operation that might overflow runs on {@link BigInteger}, and its result
 * returns to longs if it can. The order is lexicographic.
 */
public final class IntegerVector implements Comparable<IntegerVector> {
  /** Two products of this many bits add up within a long. */
  static final int SMALL_BITS = 62;

  private static final long[] NO_LONGS = {};
  private static final BigInteger[] NO_BIG_INTEGERS = {};
  private static final double[] NO_DOUBLES = {};

  // Heap sizes on a 64-bit JVM, rounded up.
  private static final int VECTOR_BYTES = 96;
  private static final int SMALL_ENTRY_BYTES = 12;
  private static final int LARGE_ENTRY_BYTES = 80;

  final int[] indices;

  /** Every entry is below 2^bits in magnitude. */
  final int bits;

  /** The entries if {@link #isSmall()}. */
  final long[] small;

  /** The entries otherwise. */
  private final BigInteger[] large;

  /** The large entries over 2^bits. */
  private final double[] fractions;

  private IntegerVector(int[] indices, int bits, long[] small, BigInteger[] large) {
    this.indices = indices;
    this.bits = bits;
    this.small = small;
    this.large = large;
    this.fractions = large.length == 0 ? NO_DOUBLES : new double[large.length];
    for (int k = 0; k < large.length; k++) {
      fractions[k] = IntegerVectors.scaled(large[k], -bits);
    }
  }

  /** The direction of a rational row. */
  public static IntegerVector of(SparseRow row) {
    BigInteger scale = BigInteger.ONE;
    for (int k = 0; k < row.size(); k++) {
      scale = IntegerVectors.lcm(scale, row.value(k).denominator());
    }
    int[] indices = new int[row.size()];
    BigInteger[] values = new BigInteger[row.size()];
    for (int k = 0; k < values.length; k++) {
      Rational value = row.value(k);
      indices[k] = row.index(k);
      values[k] =
          scale.equals(value.denominator())
              ? value.numerator()
              : value.numerator().multiply(scale.divide(value.denominator()));
    }
    return primitive(indices, values, values.length);
  }

  /** The direction of a dense vector. */
  public static IntegerVector of(BigInteger[] dense) {
    int[] indices = new int[dense.length];
    BigInteger[] values = new BigInteger[dense.length];
    int size = 0;
    for (int j = 0; j < dense.length; j++) {
      if (dense[j].signum() != 0) {
        indices[size] = j;
        values[size++] = dense[j];
      }
    }
    return primitive(indices, values, size);
  }

  public static IntegerVector unit(int index) {
    return primitive(new int[] {index}, new long[] {1}, 1);
  }

  /** Takes over both arrays, whose first values are not zero. */
  static IntegerVector primitive(int[] indices, long[] values, int size) {
    long divisor = 0;
    long magnitudes = 0;
    for (int k = 0; k < size; k++) {
      divisor = divisor == 1 ? 1 : Euclid.gcd(values[k], divisor);
    }
    for (int k = 0; k < size; k++) {
      if (divisor > 1) {
        values[k] /= divisor;
      }
      magnitudes |= Math.abs(values[k]);
    }
    int[] kept = size == indices.length ? indices : Arrays.copyOf(indices, size);
    if (bits(magnitudes) <= SMALL_BITS) {
      return new IntegerVector(
          kept, bits(magnitudes), Arrays.copyOf(values, size), NO_BIG_INTEGERS);
    }
    BigInteger[] large = new BigInteger[size];
    Arrays.setAll(large, k -> BigInteger.valueOf(values[k]));
    return new IntegerVector(kept, bits(magnitudes), NO_LONGS, large);
  }

  /** Takes over both arrays, whose first values are not zero. */
  static IntegerVector primitive(int[] indices, BigInteger[] values, int size) {
    int bits = bits(values, size);
    if (bits > SMALL_BITS) {
      Euclid.removeCommonFactor(values, size);
      bits = bits(values, size);
    }
    if (bits > SMALL_BITS) {
      return new IntegerVector(
          Arrays.copyOf(indices, size), bits, NO_LONGS, Arrays.copyOf(values, size));
    }
    long[] small = new long[size];
    for (int k = 0; k < size; k++) {
      small[k] = values[k].longValue();
    }
    return primitive(indices, small, size);
  }

  /** The number of non-zero entries. */
  public int size() {
    return indices.length;
  }

  /** The position of the k-th non-zero entry. */
  public int index(int k) {
    return indices[k];
  }

  /** The k-th non-zero entry. */
  public BigInteger value(int k) {
    return isSmall() ? BigInteger.valueOf(small[k]) : large[k];
  }

  /** The entry at a position. */
  public BigInteger get(int index) {
    int k = Arrays.binarySearch(indices, index);
    return k < 0 ? BigInteger.ZERO : value(k);
  }

  /** The sign of the entry at a position. */
  public int signum(int index) {
    int k = Arrays.binarySearch(indices, index);
    return k < 0 ? 0 : signOf(k);
  }

  /** The positions of the non-zero entries, in order. */
  public int[] support() {
    return indices.clone();
  }

  /** About how much heap this takes. */
  public long bytes() {
    long entry = isSmall() ? SMALL_ENTRY_BYTES : LARGE_ENTRY_BYTES + bits / Byte.SIZE;
    return VECTOR_BYTES + entry * size();
  }

  public IntegerVector negate() {
    long[] negatedSmall = isSmall() ? new long[size()] : NO_LONGS;
    BigInteger[] negatedLarge = isSmall() ? NO_BIG_INTEGERS : new BigInteger[size()];
    Arrays.setAll(negatedSmall, k -> -small[k]);
    Arrays.setAll(negatedLarge, k -> large[k].negate());
    return new IntegerVector(indices, bits, negatedSmall, negatedLarge);
  }

  /** The direction that is left when only the entries at some positions are kept. */
  public IntegerVector restrict(IntPredicate kept) {
    int[] positions = new int[size()];
    BigInteger[] values = new BigInteger[size()];
    int size = 0;
    for (int k = 0; k < size(); k++) {
      if (kept.test(indices[k])) {
        positions[size] = indices[k];
        values[size++] = value(k);
      }
    }
    return size == size() ? this : primitive(positions, values, size);
  }

  /** The direction of this + t * pivot that is zero at a position where the pivot is not. */
  public IntegerVector eliminate(IntegerVector pivot, int index) {
    int mine = Arrays.binarySearch(indices, index);
    if (mine < 0) {
      return this;
    }
    int theirs = Arrays.binarySearch(pivot.indices, index);
    return isSmall() && pivot.isSmall()
        ? Combination.cancel(this, small[mine], pivot, pivot.small[theirs])
        : Combination.cancel(this, value(mine), pivot, pivot.value(theirs));
  }

  public BigInteger[] toDense(int length) {
    BigInteger[] dense = new BigInteger[length];
    Arrays.fill(dense, BigInteger.ZERO);
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] = value(k);
    }
    return dense;
  }

  /** The entries over a positive divisor. */
  public SparseRow toRow(BigInteger divisor) {
    Rational[] dense = new Rational[size() == 0 ? 0 : indices[size() - 1] + 1];
    Arrays.fill(dense, Rational.ZERO);
    boolean whole = divisor.equals(BigInteger.ONE);
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] = whole ? Rational.of(value(k)) : Rational.of(value(k), divisor);
    }
    return SparseRow.of(dense);
  }

  /** The direction as doubles of Euclidean length 1; zero stays zero. */
  public double[] toUnit(int length) {
    return IntegerVectors.unit(toDense(length));
  }

  @Override
  public int compareTo(IntegerVector other) {
    int shared = Math.min(size(), other.size());
    boolean bothSmall = isSmall() && other.isSmall();
    for (int k = 0; k < shared; k++) {
      if (indices[k] != other.indices[k]) {
        return indices[k] < other.indices[k] ? signOf(k) : -other.signOf(k);
      }
      int order =
          bothSmall ? Long.compare(small[k], other.small[k]) : value(k).compareTo(other.value(k));
      if (order != 0) {
        return order;
      }
    }
    return size() > shared ? signOf(shared) : other.size() > shared ? -other.signOf(shared) : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerVector that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(small) + Arrays.hashCode(large);
  }

  @Override
  public String toString() {
    return Arrays.toString(toDense(size() == 0 ? 0 : indices[size() - 1] + 1));
  }

  boolean isSmall() {
    return bits <= SMALL_BITS;
  }

  /** The k-th non-zero entry to within one ulp, over a power of two that all entries share. */
  public double approximate(int k) {
    return isSmall() ? (double) small[k] : fractions[k];
  }

  static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private static int bits(BigInteger[] values, int size) {
    int bits = 0;
    for (int k = 0; k < size; k++) {
      bits = Math.max(bits, values[k].abs().bitLength());
    }
    return bits;
  }

  /** The sign of the k-th non-zero entry. */
  public int signOf(int k) {
    return isSmall() ? Long.signum(small[k]) : large[k].signum();
  }
}
