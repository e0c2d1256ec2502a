package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.io.ProblemFile;
import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Problem;
import edgewise.problem.Sense;
import edgewise.run.Options;
import edgewise.run.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Data profiles over a folder of problem files: how many problems each search solves within k (n +
 * 1) evaluations, on the objective as it is and with each {@link Flaw}.
 */
public final class DataProfiles {
  private static final int[] BUDGETS = {2, 5, 10, 25, 50, 100};
  private static final int DEFAULT_MOST_VARIABLES = 60;

  private record Case(Problem problem, Reference reference) {}

  private DataProfiles() {}

  /** Takes the folder, and the most variables that a problem may have (60). */
  public static void main(String[] args) throws IOException {
    if (args.length < 1 || args.length > 2) {
      System.err.println("usage: DataProfiles FOLDER [MOST_VARIABLES]");
      System.exit(2);
    }
    int mostVariables = args.length > 1 ? Integer.parseInt(args[1]) : DEFAULT_MOST_VARIABLES;
    List<Case> cases = cases(Path.of(args[0]), mostVariables);
    System.out.printf("Solved, of %d, within k (n + 1) evaluations%n%n", cases.size());
    System.out.println("| Flaw | Tolerance | Search " + cells(BUDGETS));
    System.out.println("|---".repeat(3 + BUDGETS.length) + "|");
    for (Flaw flaw : Flaw.values()) {
      for (Search search : Search.values()) {
        double[] costs = cases.stream().mapToDouble(one -> cost(one, flaw, search)).toArray();
        int[] solved = Arrays.stream(BUDGETS).map(k -> countWithin(costs, k)).toArray();
        System.out.printf("| %s | %.0e | %s %s%n", flaw, flaw.tolerance, search, cells(solved));
      }
    }
  }

  private static List<Case> cases(Path folder, int mostVariables) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".toml")).sorted().toList()) {
        Problem problem = ProblemFile.read(file);
        if (variables(problem) <= mostVariables) {
          Reference.of(problem, budget(problem)).ifPresent(r -> cases.add(new Case(problem, r)));
        }
      }
    }
    return cases;
  }

  /** The evaluations until the true gap is within the tolerance, over n + 1; infinite if never. */
  private static double cost(Case given, Flaw flaw, Search search) {
    Problem problem = given.problem();
    AtomicInteger solvedAt = new AtomicInteger();
    BlackBox flawed =
        (number, x) -> {
          double gap = given.reference().gap(problem.objective(), number, x);
          double observed = flaw.observe(gap, x, given.reference());
          if (gap <= flaw.tolerance && !Double.isNaN(observed)) {
            solvedAt.compareAndSet(0, number);
          }
          return Outcome.of(observed);
        };
    Options options =
        Options.builder()
            .search(search)
            .maxEvaluations(budget(problem))
            .stopWhen(event -> solvedAt.get() > 0)
            .build();
    Edgewise.solve(new Problem(problem.region(), Sense.MINIMIZE, flawed), options);
    return solvedAt.get() > 0
        ? solvedAt.get() / (variables(problem) + 1.0)
        : Double.POSITIVE_INFINITY;
  }

  private static int countWithin(double[] costs, int budget) {
    return (int) Arrays.stream(costs).filter(cost -> cost <= budget).count();
  }

  private static int budget(Problem problem) {
    return BUDGETS[BUDGETS.length - 1] * (variables(problem) + 1);
  }

  private static int variables(Problem problem) {
    return problem.region().variables().size();
  }

  private static String cells(int[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
