package edgewise.io.journal;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares a recipe as it was made with the point that was asked for. */
final class Recipes {
  // A spreadsheet saves as few as nine digits of a number.
  private static final double ROUNDING = 1e-8;
  // The error of ordinary weighing and dosing, as a share of a variable's range.
  private static final double SLIGHT = 0.02;
  // The promise of a floating run.
  private static final double ROW_TOLERANCE = 1e-9;

  private final Study study;
  private final List<Variable> variables;

  Recipes(Study study) {
    this.study = study;
    variables = study.region().variables();
  }

  /** Returns the point of a table's row, whose NaNs and rounded numbers stand for those asked. */
  Point made(Point asked, List<Double> written) {
    double[] x = asked.toArray();
    for (int j = 0; j < x.length; j++) {
      if (Math.abs(written.get(j) - x[j]) > ROUNDING * Math.max(Math.abs(x[j]), size(asked, j))) {
        x[j] = written.get(j);
      }
    }
    return Point.of(x);
  }

  /**
   * Whether a recipe is so near that its result can stand for that of the point asked for: within
   * half a step, or slightly off. Another feasible point of the grid never is.
   */
  boolean isNear(Point asked, Point made) {
    boolean isFeasible = isFeasible(made);
    return positions()
        .allMatch(
            j -> {
              double halfStep = study.grid().step(j).map(Rational::doubleValue).orElse(0.0) / 2;
              double slight = isFeasible && halfStep > 0 ? 0 : SLIGHT * size(asked, j);
              return Math.abs(made.get(j) - asked.get(j))
                  <= Math.max(halfStep, slight) * (1 + ROUNDING);
            });
  }

  /** Whether a point meets the linear constraints and is on the grid. */
  boolean isFeasible(Point x) {
    return study.grid().contains(x)
        && positions().allMatch(j -> excess(variables.get(j).bounds(), x.get(j)) <= 0)
        && study.region().constraints().stream().allMatch(row -> holds(row, x));
  }

  /** Returns a variable that misses its bounds by their whole width, as a wrong unit makes it. */
  Optional<Variable> implausible(Point x) {
    return positions()
        .filter(
            j ->
                excess(variables.get(j).bounds(), x.get(j))
                    > (width(j) > 0 ? width(j) : size(x, j)))
        .mapToObj(variables::get)
        .findFirst();
  }

  /** Returns a phrase such as "oil = 0.4 for 0.35". */
  String difference(Point asked, Point made) {
    return positions()
        .filter(j -> made.get(j) != asked.get(j))
        .mapToObj(j -> variables.get(j).name() + " = " + made.get(j) + " for " + asked.get(j))
        .collect(Collectors.joining(", "));
  }

  /** The length against which a change of a variable is large or small. */
  private double size(Point x, int j) {
    Rational scale = variables.get(j).scale();
    if (scale != null) {
      return scale.doubleValue();
    }
    boolean isRelative =
        study.logarithmic().contains(j) || !(Double.isFinite(width(j)) && width(j) > 0);
    return isRelative ? Math.abs(x.get(j)) : width(j);
  }

  private double width(int j) {
    Interval bounds = variables.get(j).bounds();
    return bounds.doubleMax() - bounds.doubleMin();
  }

  private IntStream positions() {
    return IntStream.range(0, variables.size());
  }

  private static boolean holds(Constraint row, Point x) {
    double[] terms =
        row.coefficients().entrySet().stream()
            .mapToDouble(term -> term.getValue().doubleValue() * x.get(term.getKey()))
            .toArray();
    double size = 1 + Arrays.stream(terms).map(Math::abs).sum();
    return excess(row.bounds(), Arrays.stream(terms).sum()) <= ROW_TOLERANCE * size;
  }

  private static double excess(Interval bounds, double value) {
    return Math.max(bounds.doubleMin() - value, value - bounds.doubleMax());
  }
}
