package edgewise.internal.grid;

import edgewise.internal.exact.linear.IntegerVectors;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Grid;
import edgewise.problem.Point;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The integer and stepped variables among all, and the way between their values and indices. */
public final class GridVariables {
  private final Grid grid;
  private final int variables;
  private final int[] positions;
  private final List<Rational> steps;

  public GridVariables(Grid grid, int variables) {
    this.grid = grid;
    this.variables = variables;
    positions = grid.steps().keySet().stream().mapToInt(Integer::intValue).toArray();
    steps = List.copyOf(grid.steps().values());
  }

  public Grid grid() {
    return grid;
  }

  public int size() {
    return positions.length;
  }

  /** The position among all variables of grid variable i. */
  public int position(int i) {
    return positions[i];
  }

  public Rational step(int i) {
    return steps.get(i);
  }

  /** The positions of the other variables. */
  public int[] continuous() {
    return IntStream.range(0, variables).filter(j -> grid.step(j).isEmpty()).toArray();
  }

  /** Empty if the point is off the grid. */
  public Optional<Indices> indices(Point point) {
    List<BigInteger> counts = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Rational step = step(i);
      grid.multiple(point, positions[i]).ifPresent(value -> counts.add(value.divide(step).floor()));
    }
    return Optional.of(new Indices(counts)).filter(all -> counts.size() == size());
  }

  /** The point with these grid values, and otherwise those of x. */
  public Rational[] with(Indices indices, Rational[] x) {
    Rational[] point = x.clone();
    for (int i = 0; i < size(); i++) {
      point[positions[i]] = Rational.of(indices.get(i)).multiply(step(i));
    }
    return point;
  }

  /** A row's coefficients of the numbers of steps. */
  Rational[] perStep(SparseRow row) {
    Rational[] dense = row.toDense(variables);
    return IntStream.range(0, size())
        .mapToObj(i -> dense[positions[i]].multiply(step(i)))
        .toArray(Rational[]::new);
  }

  /** The number whose multiples are a row's values; empty if a continuous variable is in it. */
  Optional<Rational> spacing(SparseRow row) {
    Rational divisor = Rational.ZERO;
    for (int k = 0; k < row.size(); k++) {
      Optional<Rational> step = grid.step(row.index(k));
      if (step.isEmpty()) {
        return Optional.empty();
      }
      Rational term = row.value(k).multiply(step.get()).abs();
      divisor = term.divide(Rational.of(divisor.divide(term).denominator()));
    }
    return Optional.of(divisor).filter(found -> !found.isZero());
  }

  /** A row in numbers of steps; empty if a continuous variable is in it. */
  Optional<WholeRow> whole(SparseRow row, Interval bounds) {
    return spacing(row)
        .map(
            spacing ->
                new WholeRow(IntegerVectors.primitive(perStep(row)), multiples(bounds, spacing)));
  }

  /** Moves a row's bounds inward to the nearest values that it can take. */
  Interval tightened(SparseRow row, Interval bounds) {
    return spacing(row).map(spacing -> times(multiples(bounds, spacing), spacing)).orElse(bounds);
  }

  /** The whole k for which k * spacing is within some bounds. */
  private static Interval multiples(Interval bounds, Rational spacing) {
    Rational min = bounds.min();
    Rational max = bounds.max();
    return new Interval(
        min == null ? null : Rational.of(min.negate().divide(spacing).floor().negate()),
        max == null ? null : Rational.of(max.divide(spacing).floor()));
  }

  private static Interval times(Interval bounds, Rational factor) {
    Rational min = bounds.min();
    Rational max = bounds.max();
    return new Interval(
        min == null ? null : min.multiply(factor), max == null ? null : max.multiply(factor));
  }
}
