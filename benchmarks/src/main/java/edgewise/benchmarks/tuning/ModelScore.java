package edgewise.benchmarks.tuning;

import edgewise.Edgewise;
import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Problem;
import edgewise.run.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The evaluations that the default search spends on one problem of each {@link Family} and size. To
 * tune a constant of the model, change it and compare the last row.
 */
public final class ModelScore {
  private static final int[] DEFAULT_SIZES = {4, 7, 12};
  private static final int BUDGET = 100;
  private static final double TOLERANCE = 1e-6;

  /** Evaluations over n + 1. A problem that is never solved counts as twice the budget. */
  record Cost(Family family, double toSolve, double toStop) {}

  private ModelScore() {}

  /** Takes the numbers of variables, each at least 2. One that is repeated draws new problems. */
  public static void main(String[] args) {
    int[] sizes =
        args.length > 0 ? Arrays.stream(args).mapToInt(Integer::parseInt).toArray() : DEFAULT_SIZES;
    List<Cost> costs = costs(sizes);
    System.out.println("Evaluations over n + 1, in geometric mean\n");
    System.out.println("| Problems | Solved | To solve | To stop |\n|---|---|---|---|");
    for (Shape shape : Shape.values()) {
      print(shape.name(), costs, family -> family.shape() == shape);
    }
    for (Family.Coupling coupling : Family.Coupling.values()) {
      print("Coupling " + coupling, costs, family -> family.coupling() == coupling);
    }
    print("All", costs, family -> true);
  }

  static List<Cost> costs(int[] sizes) {
    Random random = new Random(1);
    List<Cost> costs = new ArrayList<>();
    for (int n : sizes) {
      for (Shape shape : Shape.values()) {
        for (Family.Coupling coupling : Family.Coupling.values()) {
          for (Family.Boundary boundary : Family.Boundary.values()) {
            costs.add(cost(new Family(shape, coupling, boundary), n, random));
          }
        }
      }
    }
    return costs;
  }

  private static Cost cost(Family family, int n, Random random) {
    Problem problem = family.draw(n, random);
    List<Double> values = new ArrayList<>();
    BlackBox recorded =
        (number, x) -> {
          Outcome outcome = problem.objective().evaluate(number, x);
          values.add(outcome instanceof Outcome.Value found ? found.value() : Double.NaN);
          return outcome;
        };
    Edgewise.solve(
        new Problem(problem.region(), problem.sense(), recorded),
        Options.builder().maxEvaluations(BUDGET * (n + 1)).build());
    int toSolve =
        IntStream.rangeClosed(1, values.size())
            .filter(count -> values.get(count - 1) <= TOLERANCE * values.get(0))
            .findFirst()
            .orElse(2 * BUDGET * (n + 1));
    return new Cost(family, toSolve / (n + 1.0), values.size() / (n + 1.0));
  }

  private static void print(String name, List<Cost> all, Predicate<Family> chosen) {
    List<Cost> costs = all.stream().filter(cost -> chosen.test(cost.family())).toList();
    System.out.printf(
        "| %s | %d of %d | %.2f | %.2f |%n",
        name,
        costs.stream().filter(cost -> cost.toSolve() <= BUDGET).count(),
        costs.size(),
        geometricMean(costs, Cost::toSolve),
        geometricMean(costs, Cost::toStop));
  }

  private static double geometricMean(List<Cost> costs, ToDoubleFunction<Cost> measure) {
    return Math.exp(costs.stream().mapToDouble(measure).map(Math::log).average().orElseThrow());
  }
}
