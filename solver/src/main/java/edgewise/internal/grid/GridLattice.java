package edgewise.internal.grid;

import edgewise.internal.exact.lattice.ReducedBasis;
import edgewise.internal.exact.lattice.WholeVectors;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The grid values that the equalities allow: an origin plus the whole combinations of a reduced
 * basis of moves.
 */
public final class GridLattice {
  // The weights of the metric are rounded to whole numbers, the least of them to this many bits.
  private static final int WEIGHT_BITS = 4;

  // The longest of the images by which a basis is reduced again has this many bits.
  private static final int IMAGE_BITS = 24;

  private final Indices origin;
  private final List<Indices> basis;

  /**
   * Reduces the basis in a metric in which a narrow row is long too, so that the last moves cross
   * the region where it is thin, as in Lenstra's algorithm.
   *
   * @param rows the inequalities of grid variables alone
   * @param scales each grid variable's, in its steps
   * @param near the origin is chosen near these grid values
   */
  GridLattice(WholeEqualities equalities, List<WholeRow> rows, double[] scales, Indices near) {
    List<WholeRow> narrow = rows.stream().filter(row -> Double.isFinite(width(row))).toList();
    double[] units =
        DoubleStream.concat(
                Arrays.stream(scales), narrow.stream().mapToDouble(row -> Math.max(1, width(row))))
            .toArray();
    ReducedBasis reduced =
        new ReducedBasis(
            equalities.kernel().stream().map(move -> withRows(move, narrow)).toList(),
            weights(units));
    basis =
        reduced.vectors().stream()
            .map(move -> Indices.of(Arrays.copyOf(move, scales.length)))
            .toList();
    Indices offset = Indices.of(equalities.solution().orElseThrow()).plus(-1, near);
    BigInteger[] rest = reduced.remainder(withRows(offset.toArray(), narrow));
    origin = near.plus(1, Indices.of(Arrays.copyOf(rest, scales.length)));
  }

  Indices origin() {
    return origin;
  }

  public List<Indices> basis() {
    return basis;
  }

  /**
   * Another basis, reduced in the lengths of the moves' images under a linear map. Where those are
   * nearly 0, the number of steps counts.
   */
  public List<Indices> reducedBy(Function<Indices, double[]> image) {
    List<double[]> images = basis.stream().map(image).toList();
    double longest = images.stream().mapToDouble(Vectors::norm).max().orElse(0);
    if (!(longest > 0 && Double.isFinite(longest))) {
      return basis;
    }
    List<BigInteger[]> extended = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      Stream<BigInteger> rounded =
          Arrays.stream(images.get(i))
              .mapToObj(v -> BigInteger.valueOf(Math.round(Math.scalb(v / longest, IMAGE_BITS))));
      extended.add(
          Stream.concat(basis.get(i).counts().stream(), rounded).toArray(BigInteger[]::new));
    }
    BigInteger[] ones = new BigInteger[extended.get(0).length];
    Arrays.fill(ones, BigInteger.ONE);
    return new ReducedBasis(extended, ones)
        .vectors().stream()
            .map(move -> Indices.of(Arrays.copyOf(move, origin.counts().size())))
            .toList();
  }

  /** The grid values after t[i] times each move i of the basis. */
  public Indices after(Indices from, double[] t) {
    BigInteger[] sum = from.toArray();
    for (int i = 0; i < t.length; i++) {
      WholeVectors.addTo(sum, BigInteger.valueOf((long) t[i]), basis.get(i).toArray());
    }
    return Indices.of(sum);
  }

  /** A move followed by what it does to each of some rows. */
  static BigInteger[] withRows(BigInteger[] move, List<WholeRow> rows) {
    return Stream.concat(
            Arrays.stream(move),
            rows.stream().map(row -> WholeVectors.dot(row.coefficients(), move)))
        .toArray(BigInteger[]::new);
  }

  private static double width(WholeRow row) {
    return row.bounds().doubleMax() - row.bounds().doubleMin();
  }

  private static BigInteger[] weights(double[] units) {
    Rational longest = Rational.ofBinary(Arrays.stream(units).max().orElse(1));
    return Arrays.stream(units)
        .mapToObj(
            unit ->
                longest
                    .divide(Rational.ofBinary(unit))
                    .pow(2)
                    .scaleByPowerOfTwo(WEIGHT_BITS)
                    .floor())
        .toArray(BigInteger[]::new);
  }
}
