package edgewise.checker.internal.exact;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jscience.mathematics.number.LargeInteger;

/** An exact vector: its non-zero entries, as whole numbers over one positive denominator. */
public final class Vector implements Comparable<Vector> {
  public static final Vector ZERO = of(Map.of());

  private final int[] indices;
  private final LargeInteger[] numerators;
  private final LargeInteger denominator;

  /** Takes entries by increasing index, and drops the zeros. */
  private Vector(int[] at, IntFunction<LargeInteger> numerator, LargeInteger denominator) {
    int[] kept = new int[at.length];
    LargeInteger[] values = new LargeInteger[at.length];
    int size = 0;
    for (int k = 0; k < at.length; k++) {
      kept[size] = at[k];
      values[size] = numerator.apply(k);
      size += values[size].isZero() ? 0 : 1;
    }
    this.indices = Arrays.copyOf(kept, size);
    this.numerators = Arrays.copyOf(values, size);
    this.denominator = denominator;
  }

  public static Vector unit(int index) {
    return new Vector(new int[] {index}, k -> LargeInteger.ONE, LargeInteger.ONE);
  }

  public static Vector of(Map<Integer, Fraction> entries) {
    TreeMap<Integer, Fraction> sorted = new TreeMap<>(entries);
    List<Fraction> values = List.copyOf(sorted.values());
    List<LargeInteger> denominators = values.stream().map(Fraction::q).distinct().toList();
    LargeInteger common = leastCommonMultiple(denominators);
    Map<LargeInteger, LargeInteger> factors = new HashMap<>();
    return new Vector(
        sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
        k -> values.get(k).p().times(factors.computeIfAbsent(values.get(k).q(), common::divide)),
        common);
  }

  private static LargeInteger leastCommonMultiple(List<LargeInteger> numbers) {
    LargeInteger common = numbers.isEmpty() ? LargeInteger.ONE : Collections.max(numbers);
    for (LargeInteger number : numbers) {
      LargeInteger remainder = common.remainder(number);
      if (!remainder.isZero()) {
        common = common.times(number.divide(number.gcd(remainder)));
        Limits.requireShort(common);
      }
    }
    return common;
  }

  /** The sum of row(i) times entry i of this vector. */
  public Vector combine(IntFunction<Vector> row) {
    Map<Integer, Fraction> weights = new HashMap<>();
    for (int k = 0; k < indices.length; k++) {
      weights.put(indices[k], new Fraction(numerators[k], row.apply(indices[k]).denominator));
    }
    Vector whole = of(weights);
    TreeMap<Integer, LargeInteger> sums = new TreeMap<>();
    for (int k = 0; k < indices.length; k++) {
      Vector term = row.apply(indices[k]);
      for (int i = 0; i < term.indices.length; i++) {
        sums.merge(
            term.indices[i], whole.numerators[k].times(term.numerators[i]), LargeInteger::plus);
      }
    }
    return new Vector(
        sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
        List.copyOf(sums.values())::get,
        denominator.times(whole.denominator));
  }

  /** The positions of the non-zero entries, in order. */
  public IntStream support() {
    return Arrays.stream(indices);
  }

  public int size() {
    return indices.length;
  }

  public Fraction get(int index) {
    return new Fraction(numerator(index), denominator);
  }

  private LargeInteger numerator(int index) {
    int k = Arrays.binarySearch(indices, index);
    return k < 0 ? LargeInteger.ZERO : numerators[k];
  }

  /** The length in bits of the longest numerator. */
  public int bits() {
    int bits = 0;
    for (LargeInteger numerator : numerators) {
      bits = Math.max(bits, numerator.bitLength());
    }
    return bits;
  }

  public Fraction dot(Vector other) {
    if (other.size() < size()) {
      return other.dot(this);
    }
    LargeInteger sum = LargeInteger.ZERO;
    for (int k = 0; k < indices.length; k++) {
      LargeInteger factor = other.numerator(indices[k]);
      sum = factor.isZero() ? sum : sum.plus(numerators[k].times(factor));
    }
    return sum.isZero() ? Fraction.ZERO : new Fraction(sum, denominator.times(other.denominator));
  }

  public Vector times(Fraction factor) {
    return new Vector(indices, k -> numerators[k].times(factor.p()), denominator.times(factor.q()));
  }

  /** The product entry by entry. */
  public Vector times(Vector other) {
    return new Vector(
        indices,
        k -> numerators[k].times(other.numerator(indices[k])),
        denominator.times(other.denominator));
  }

  public Vector negate() {
    return new Vector(indices, k -> numerators[k].opposite(), denominator);
  }

  public Vector abs() {
    return new Vector(indices, k -> numerators[k].abs(), denominator);
  }

  public Vector plus(Vector other) {
    int[] union = union(indices, other.indices);
    return new Vector(
        union,
        k ->
            numerator(union[k])
                .times(other.denominator)
                .plus(other.numerator(union[k]).times(denominator)),
        denominator.times(other.denominator));
  }

  public Vector minus(Vector other) {
    return plus(other.negate());
  }

  private static int[] union(int[] left, int[] right) {
    int[] union = new int[left.length + right.length];
    int size = 0;
    for (int i = 0, j = 0; i < left.length || j < right.length; size++) {
      union[size] =
          j == right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
      i += i < left.length && left[i] == union[size] ? 1 : 0;
      j += j < right.length && right[j] == union[size] ? 1 : 0;
    }
    return Arrays.copyOf(union, size);
  }

  /** The shortest whole vector with this direction. */
  public Vector primitive() {
    LargeInteger common = size() == 0 ? LargeInteger.ONE : numerators[0].abs();
    for (int k = 1; k < size() && !common.equals(LargeInteger.ONE); k++) {
      LargeInteger remainder = numerators[k].abs().remainder(common);
      common = remainder.isZero() ? common : common.gcd(remainder);
    }
    LargeInteger divisor = common;
    return new Vector(indices, k -> numerators[k].divide(divisor), LargeInteger.ONE);
  }

  public boolean isWhole() {
    return denominator.equals(LargeInteger.ONE) || support().allMatch(j -> get(j).isWhole());
  }

  public boolean isEqualTo(Vector other) {
    return Arrays.equals(indices, other.indices) && compareTo(other) == 0;
  }

  /** The lexicographic order. */
  @Override
  public int compareTo(Vector other) {
    for (int j : union(indices, other.indices)) {
      int order = get(j).compareTo(other.get(j));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** A digest of a point, on which equal points agree whatever their denominators. */
  public UUID fingerprint() {
    Vector lowest = primitive();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int k = 0; k < lowest.size(); k++) {
      LargeInteger entry = lowest.numerators[k];
      byte[] digits = new byte[entry.abs().bitLength() / Byte.SIZE + 1];
      entry.abs().toByteArray(digits, 0);
      bytes.writeBytes(
          ByteBuffer.allocate(2 * Integer.BYTES)
              .putInt(indices[k])
              .putInt(entry.isNegative() ? -digits.length : digits.length)
              .array());
      bytes.writeBytes(digits);
    }
    ByteBuffer digest = ByteBuffer.wrap(Digest.sha256().digest(bytes.toByteArray()));
    return new UUID(digest.getLong(), digest.getLong());
  }

  /** A hash of the entries' signs, on which equal vectors agree whatever their denominators. */
  public int signs() {
    int hash = Arrays.hashCode(indices);
    for (LargeInteger numerator : numerators) {
      hash = 31 * hash + (numerator.isNegative() ? 1 : 0);
    }
    return hash;
  }

  /** The direction in doubles, with length 1 unless it is zero. */
  public double[] toUnit(int length) {
    LargeInteger longest = LargeInteger.ONE.shiftLeft(bits());
    double[] unit = new double[length];
    for (int k = 0; k < indices.length; k++) {
      unit[indices[k]] = new Fraction(numerators[k], longest).approximate();
    }
    double norm = Math.sqrt(Arrays.stream(unit).map(entry -> entry * entry).sum());
    support().forEach(j -> unit[j] /= norm);
    return unit;
  }
}
