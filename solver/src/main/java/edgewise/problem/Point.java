package edgewise.problem;

import edgewise.number.Rational;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable x: doubles and, in exact arithmetic, the rationals that they are nearest to. */
public final class Point implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] x;
  private final @Nullable List<Rational> exact;

  private Point(double[] x, @Nullable List<Rational> exact) {
    this.x = x;
    this.exact = exact;
  }

  /** Returns a floating point; -0.0 becomes 0.0, so that the two are one point. */
  public static Point of(double... x) {
    double[] copy = new double[x.length];
    Arrays.setAll(copy, j -> x[j] + 0.0);
    return new Point(copy, null);
  }

  /** Returns an exact point. */
  public static Point of(List<Rational> x) {
    return new Point(x.stream().mapToDouble(Rational::doubleValue).toArray(), List.copyOf(x));
  }

  /** Returns the number of coordinates. */
  public int size() {
    return x.length;
  }

  /** Returns coordinate j, counted from 0. */
  public double get(int j) {
    return x[j];
  }

  /** Returns a copy of the coordinates. */
  public double[] toArray() {
    return x.clone();
  }

  /** Returns the exact coordinates, which only exact arithmetic has. */
  public Optional<List<Rational>> exact() {
    return Optional.ofNullable(exact);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Arrays.equals(x, that.x)
        && Objects.equals(exact, that.exact);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(x) + Objects.hashCode(exact);
  }

  @Override
  public String toString() {
    return exact == null ? Arrays.toString(x) : exact.toString();
  }
}
