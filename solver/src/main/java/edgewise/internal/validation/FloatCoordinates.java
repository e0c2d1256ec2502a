package edgewise.internal.validation;

import edgewise.internal.cone.UnitGenerators;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Rational;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How rows (t, x) become doubles. The unit of length is a power of two near the smallest exact
 * point but the origin, so that no verdict depends on the polyhedron's size.
 */
public final class FloatCoordinates {
  /** The largest point stays below 2 to this power, so that squares do not overflow. */
  private static final int LARGEST_EXPONENT = 400;

  private final int length;
  private final int exponent;
  private final List<double[]> lines;

  public FloatCoordinates(int length, List<SparseRow> points, List<SparseRow> lines) {
    this.length = length;
    IntSummaryStatistics sizes =
        points.stream()
            .filter(p -> p.size() > 1)
            .mapToInt(FloatCoordinates::exponent)
            .summaryStatistics();
    exponent =
        sizes.getCount() == 0 ? 0 : Math.max(sizes.getMin(), sizes.getMax() - LARGEST_EXPONENT);
    List<IntegerVector> basis = lines.stream().map(IntegerVector::of).toList();
    this.lines = UnitGenerators.orthonormal(basis, length);
  }

  public int length() {
    return length;
  }

  /** An orthonormal basis of the exact lines. */
  public List<double[]> lines() {
    return lines;
  }

  /** A generator as a unit vector, with the unit of length as its height if it is a point. */
  public double[] direction(SparseRow generator) {
    return IntegerVector.of(exactDirection(generator)).toUnit(length);
  }

  /** The same direction exactly, and of any length. */
  public SparseRow exactDirection(SparseRow generator) {
    return withScaledLead(generator, exponent);
  }

  /** An inequality, rescaled to suit {@link #direction}. */
  public SparseRow inequality(SparseRow row) {
    return withScaledLead(row, -exponent);
  }

  /** A point's coordinates in the unit of length, after a first entry of 0. */
  public double[] position(SparseRow point) {
    double[] x = new double[length];
    for (int k = 1; k < point.size(); k++) {
      x[point.index(k)] = point.value(k).scaleByPowerOfTwo(-exponent).doubleValue();
    }
    return x;
  }

  /** A length in the unit of length, as the file would write it. */
  public Rational unscaled(double size) {
    return Rational.ofBinary(size).scaleByPowerOfTwo(exponent);
  }

  /** The part of a vector orthogonal to the lines. */
  public double[] across(double[] vector) {
    return GramSchmidt.remainder(vector, lines);
  }

  /** The part of a vector along the lines, in their basis and of length 1. */
  public double[] along(double[] vector) {
    return Vectors.withLength(1, lines.stream().mapToDouble(l -> Vectors.dot(l, vector)).toArray());
  }

  private SparseRow withScaledLead(SparseRow row, int power) {
    Rational[] dense = row.toDense(length);
    dense[0] = dense[0].scaleByPowerOfTwo(power);
    return SparseRow.of(dense);
  }

  private static int exponent(SparseRow point) {
    return IntStream.range(1, point.size())
        .mapToObj(point::value)
        .mapToInt(x -> x.numerator().abs().bitLength() - x.denominator().bitLength())
        .max()
        .orElseThrow();
  }
}
