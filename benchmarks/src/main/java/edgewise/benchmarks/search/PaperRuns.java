package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.io.ProblemFile;
import edgewise.number.Rational;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import edgewise.run.Options;
import edgewise.run.Search;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The five runs of Lewis, Shepherd and Torczon (2007, section 9), at the budgets of their Table
 * 9.2: with their settings, and with the defaults.
 */
public final class PaperRuns {
  /** The paper leaves a variable unscaled if its range is no wider than this. */
  private static final double NARROW = 0.1;

  private static final List<Case> TABLE =
      List.of(
          new Case("AVION2", 1380, true),
          new Case("DALLASM", 1900, true),
          new Case("DALLASS", 660, true),
          new Case("LOADBAL", 860, false),
          new Case("SPANHYD", 1980, true));

  private record Case(String name, int budget, boolean scaled) {
    Options.Builder defaults() {
      return Options.builder().maxEvaluations(budget);
    }

    Options.Builder asPublished() {
      double first = scaled ? 2 : 8;
      return defaults()
          .search(Search.NONE)
          .initialStep(first)
          .stepTolerance(Math.scalb(first, -20))
          .maxWorkingRadius(Math.scalb(first, 5))
          .decreaseConstant(1e-4)
          .expansion(false);
    }
  }

  private PaperRuns() {}

  /** Takes a folder with the five problem files. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("usage: PaperRuns FOLDER");
      System.exit(2);
    }
    System.out.println(
        "| Problem | Budget | Start | As published | No outward normals | `--search none` | Default |");
    System.out.println("|---".repeat(7) + "|");
    for (Case one : TABLE) {
      Problem given = ProblemFile.read(Path.of(args[0], one.name + ".toml"));
      Problem scaled = withPapersScales(given, one.scaled);
      System.out.printf(
          "| %s | %d | %s | %s | %s | %s | %s |%n",
          one.name,
          one.budget,
          best(scaled, one.defaults().maxEvaluations(1)),
          best(scaled, one.asPublished()),
          best(scaled, one.asPublished().outwardNormals(false)),
          best(given, one.defaults().search(Search.NONE)),
          best(given, one.defaults()));
    }
  }

  /** Section 8.4: a variable's range becomes the interval from -1 to 1. */
  private static Problem withPapersScales(Problem problem, boolean scaled) {
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : problem.region().variables()) {
      double range = variable.bounds().doubleMax() - variable.bounds().doubleMin();
      Rational scale = scaled && range > NARROW ? Rational.ofDecimal(range / 2) : Rational.ONE;
      variables.add(new Variable(variable.name(), variable.bounds(), variable.start(), scale));
    }
    Region region = new Region(variables, problem.region().constraints());
    return new Problem(region, problem.sense(), problem.objective());
  }

  private static String best(Problem problem, Options.Builder options) {
    return String.format(Locale.ROOT, "%.9g", Edgewise.solve(problem, options.build()).objective());
  }
}
