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

  private final Grid grid;

  private Point(double[] x, @Nullable List<Rational> exact, Grid grid) {
    this.grid = grid;
    this.x = x;
    this.exact = exact;
  }

  /** Returns a floating point; -0.0 becomes 0.0, so that the two are one point. */
  public static Point of(double... x) {
    double[] copy = new double[x.length];
    Arrays.setAll(copy, j -> x[j] + 0.0);
    return new Point(copy, null, Grid.NONE);
  }

  /** Returns an exact point. */
  public static Point of(List<Rational> x) {
    return new Point(
        x.stream().mapToDouble(Rational::doubleValue).toArray(), List.copyOf(x), Grid.NONE);
  }

  /**
   * Returns an equal point that writes its coordinates as a grid's. A run does this for every point
   * that it hands out.
   */
  public Point on(Grid grid) {
    return grid.equals(this.grid) ? this : new Point(x, exact, grid);
  }

  /** Returns the number of coordinates. */
  public int size() {
    return x.length;
  }

  /** Returns coordinate j, counted from 0. */
  public double get(int j) {
    return x[j];
  }

  /**
   * Returns coordinate j as text that reads back as the same double. On a grid it has no needless
   * digits, so an integer has no decimal point.
   */
  public String text(int j) {
    return grid.decimal(this, j).map(Grid::text).orElseGet(() -> Double.toString(x[j]));
  }

  /**
   * Tells whether coordinate j is a multiple of its step in the grid that this point is {@link
   * #on}.
   */
  public boolean isStepped(int j) {
    return grid.multiple(this, j).isPresent();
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
