package edgewise.internal.analysis;

import edgewise.internal.exact.analysis.AffineHull;
import edgewise.internal.exact.analysis.Parallels;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearForm;
import edgewise.internal.exact.linear.Quotients;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.sampling.SparseBody;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A region as a full-dimensional body, without parallel rows. Its points are displacements of the
 * free variables from an exact interior point, so that doubles resolve a thin region far from 0.
 */
final class Interior {
  private final int variables;
  private final AffineHull hull;
  private final int[] free;
  private final Parallels parallels;
  private final List<Side> sides;
  private final List<IntegerVector> rows;
  private final Rational[] origin;
  private final double[] roundedOrigin;
  private final SparseBody body;

  Interior(ImpliedEqualities.Found region) {
    variables = region.system().variables();
    hull = new AffineHull(region.tightened());
    free = hull.free();
    parallels = new Parallels(region.system(), hull, Set.copyOf(region.sides()));
    sides = parallels.candidates();
    rows = sides.stream().map(parallels::row).toList();
    Rational[] given =
        Arrays.stream(free).mapToObj(j -> region.interior()[j]).toArray(Rational[]::new);
    roundedOrigin = Arrays.stream(given).mapToDouble(Rational::doubleValue).toArray();
    origin = shortened(given);
    body = new SparseBody(free.length);
    IntegerVector point = homogeneous(origin);
    LinearForm atOrigin = new LinearForm(point, variables + 1);
    rows.forEach(row -> addToBody(row, atOrigin.value(row), point.get(variables)));
  }

  AffineHull hull() {
    return hull;
  }

  Parallels parallels() {
    return parallels;
  }

  /** The side of each row of the body. */
  List<Side> sides() {
    return sides;
  }

  SparseBody body() {
    return body;
  }

  /** The displacement of a point of the region. */
  double[] displacement(double[] x) {
    return IntStream.range(0, free.length)
        .mapToDouble(j -> x[free[j]] - roundedOrigin[j])
        .toArray();
  }

  /** The origin of the displacements, in doubles. */
  double[] roundedPoint() {
    return Arrays.stream(point(new double[free.length]))
        .mapToDouble(Rational::doubleValue)
        .toArray();
  }

  /** The exact point at a displacement. */
  Rational[] point(double[] displacement) {
    return hull.point(coordinates(displacement));
  }

  /** Tells exactly whether the point at a displacement violates one row and no other. */
  boolean violatesOnly(int row, double[] displacement) {
    if (!Arrays.stream(displacement).allMatch(Double::isFinite)) {
      return false;
    }
    LinearForm at = new LinearForm(homogeneous(coordinates(displacement)), variables + 1);
    return IntStream.range(0, rows.size())
        .allMatch(i -> (at.signum(rows.get(i)) < 0) == (i == row));
  }

  /** Doubles make every later check cheap, so they replace the point unless they leave the body. */
  private Rational[] shortened(Rational[] point) {
    if (!Arrays.stream(roundedOrigin).allMatch(Double::isFinite)) {
      return point;
    }
    Rational[] rounded =
        Arrays.stream(roundedOrigin).mapToObj(Rational::ofBinary).toArray(Rational[]::new);
    LinearForm at = new LinearForm(homogeneous(rounded), variables + 1);
    return rows.stream().allMatch(row -> at.signum(row) > 0) ? rounded : point;
  }

  private Rational[] coordinates(double[] displacement) {
    Rational[] coordinates = new Rational[free.length];
    Arrays.setAll(coordinates, j -> origin[j].add(Rational.ofBinary(displacement[j])));
    return coordinates;
  }

  private IntegerVector homogeneous(Rational[] coordinates) {
    Rational[] x = new Rational[variables + 1];
    Arrays.fill(x, Rational.ZERO);
    for (int j = 0; j < free.length; j++) {
      x[free[j]] = coordinates[j];
    }
    x[variables] = Rational.ONE;
    return IntegerVector.of(SparseRow.of(x));
  }

  /** Adds a row whose slack at the origin is value / denominator, with a largest entry of 1. */
  private void addToBody(IntegerVector row, BigInteger value, BigInteger denominator) {
    int entries = row.signum(variables) == 0 ? row.size() : row.size() - 1;
    BigInteger largest = BigInteger.ZERO;
    for (int k = 0; k < entries; k++) {
      largest = largest.max(row.value(k).abs());
    }
    double[] outward = new double[free.length];
    for (int k = 0; k < entries; k++) {
      outward[hull.coordinate(row.index(k))] = -Quotients.approximate(row.value(k), largest);
    }
    double slack = Quotients.approximate(value, largest.multiply(denominator));
    body.add(outward, Math.max(slack, Double.MIN_NORMAL));
  }
}
