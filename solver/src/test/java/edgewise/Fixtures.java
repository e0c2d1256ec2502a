package edgewise;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Constraint;
import edgewise.problem.Objective;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.run.Event;
import edgewise.run.Method;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Regions and objectives with known answers, and a solve that checks the feasibility promise. */
final class Fixtures {
  static final double INF = Double.POSITIVE_INFINITY;

  private Fixtures() {}

  /** A run's result, with every point that it evaluated. */
  record Watched(Result result, List<Point> points, List<Event.Iterated> iterations) {}

  /** Every arithmetic with every method and search. */
  static Stream<Named<Options>> configurations() {
    List<Named<Options>> all = new ArrayList<>();
    for (Arithmetic arithmetic : Arithmetic.values()) {
      for (Method method : Method.values()) {
        for (Search search : Search.values()) {
          Options options =
              Options.builder().arithmetic(arithmetic).method(method).search(search).build();
          all.add(Named.of(arithmetic + " " + method + " " + search, options));
        }
      }
    }
    return all.stream();
  }

  static Result solve(Problem problem, Options options) {
    return watch(problem, options).result();
  }

  static Watched watch(Problem problem, Options options) {
    List<Point> points = new ArrayList<>();
    List<Event.Iterated> iterations = new ArrayList<>();
    Options listening =
        options.toBuilder()
            .listener(
                event -> {
                  if (event instanceof Event.Evaluated evaluated) {
                    points.add(evaluated.point());
                  } else if (event instanceof Event.Iterated iterated) {
                    iterations.add(iterated);
                  }
                })
            .build();
    Result result = Edgewise.solve(problem, listening);
    points.forEach(point -> assertFeasible(problem.region(), point));
    return new Watched(result, points, iterations);
  }

  private static void assertFeasible(Region region, Point point) {
    point
        .exact()
        .ifPresent(
            x -> assertThat(Regions.system(region).contains(x.toArray(Rational[]::new))).isTrue());
    for (int j = 0; j < point.size(); j++) {
      var bounds = region.variables().get(j).bounds();
      assertThat(point.get(j)).isBetween(bounds.doubleMin(), bounds.doubleMax());
    }
    for (Constraint row : region.constraints()) {
      double sum = 0;
      double tolerance = 1e-9;
      for (Map.Entry<Integer, Rational> term : row.coefficients().entrySet()) {
        double product = term.getValue().doubleValue() * point.get(term.getKey());
        sum += product;
        tolerance += 1e-9 * Math.abs(product);
      }
      assertThat(sum)
          .isBetween(row.bounds().doubleMin() - tolerance, row.bounds().doubleMax() + tolerance);
    }
  }

  static double[] vector(double... values) {
    return values;
  }

  static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }

  static Objective distanceFrom(double... target) {
    return x -> {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += (x[j] - target[j]) * (x[j] - target[j]);
      }
      return sum;
    };
  }

  /** The square pyramid |x| + z &le; 1, |y| + z &le; 1, z &ge; 0, whose apex has four faces. */
  static Problem.Builder pyramid() {
    return Problem.builder()
        .variable("x")
        .variable("y")
        .variable("z", 0, INF)
        .constraint("east", vector(1, 0, 1), -INF, 1)
        .constraint("west", vector(-1, 0, 1), -INF, 1)
        .constraint("north", vector(0, 1, 1), -INF, 1)
        .constraint("south", vector(0, -1, 1), -INF, 1);
  }

  /** Non-negative shares that sum to 1. */
  static Problem.Builder simplex(int n) {
    return Problem.builder()
        .variables(new double[n], filled(n, 1))
        .constraint("whole", filled(n, 1), 1, 1);
  }

  /** Hock and Schittkowski's problem 35: the minimum is 1/9, at (4/3, 7/9, 4/9). */
  static Problem beale() {
    return Problem.builder()
        .variables(new double[3], filled(3, INF))
        .start(0.5, 0.5, 0.5)
        .constraint("cap", vector(1, 1, 2), -INF, 3)
        .minimize(
            x ->
                9
                    - 8 * x[0]
                    - 6 * x[1]
                    - 4 * x[2]
                    + 2 * x[0] * x[0]
                    + 2 * x[1] * x[1]
                    + x[2] * x[2]
                    + 2 * x[0] * x[1]
                    + 2 * x[0] * x[2])
        .build();
  }

  /** A fixed pseudo-random number between 0 and 1 for each point. */
  static double hash(double[] x) {
    return new SplittableRandom(Arrays.hashCode(x)).nextDouble();
  }
}
