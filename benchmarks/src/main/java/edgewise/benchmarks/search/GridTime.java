package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.problem.Objective;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * The solver's own processor time for each evaluation with integer variables, setup included. The
 * objective is smooth, convex and far from separable, and costs next to nothing.
 */
public final class GridTime {
  private static final int DEFAULT_SIZE = 30;
  private static final int WARM_UP_SIZE = 10;
  private static final int EVALUATIONS_PER_VARIABLE = 100;

  private enum Shape {
    /** Integers from 0 to 20. */
    BOX,
    /** Those with a given sum, and a limit on their weight. */
    STAFF,
    /** Those with a given weight. */
    PACKS,
    /** As the staff, from 0 to 1. */
    BINARY,
    /** As the staff, with every other variable continuous. */
    MIXED
  }

  private GridTime() {}

  /** Takes the number of variables. */
  public static void main(String[] args) {
    int size = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_SIZE;
    Options options =
        Options.builder().maxEvaluations(EVALUATIONS_PER_VARIABLE * (size + 1)).build();
    Arrays.stream(Shape.values())
        .forEach(shape -> Edgewise.solve(study(shape, WARM_UP_SIZE), options));
    System.out.println("| Region | Status | Evaluations | ms each |\n|---|---|---|---|");
    for (Shape shape : Shape.values()) {
      Duration before = processorTime();
      Result result = Edgewise.solve(study(shape, size), options).result();
      double millis = processorTime().minus(before).toNanos() / 1e6;
      System.out.printf(
          "| %s | %s | %d | %.1f |%n",
          shape, result.status(), result.evaluations(), millis / result.evaluations());
    }
  }

  private static Study study(Shape shape, int size) {
    Random random = new Random(1);
    int most = shape == Shape.BINARY ? 1 : 20;
    Study.Builder study = Study.builder();
    for (int j = 0; j < size; j++) {
      study.variable("x" + j, 0, most);
      if (shape != Shape.MIXED || j % 2 == 0) {
        study.integer("x" + j);
      }
    }
    double[] weights = random.ints(size, 5, 55).asDoubleStream().toArray();
    double weight = Math.rint(0.38 * most * Arrays.stream(weights).sum());
    double sum = Math.rint(0.4 * most * size);
    if (shape == Shape.PACKS) {
      study.constraint("weight", weights, weight, weight);
    } else if (shape != Shape.BOX) {
      study.constraint("sum", DoubleStream.generate(() -> 1).limit(size).toArray(), sum, sum);
      study.constraint("weight", weights, Double.NEGATIVE_INFINITY, weight);
    }
    return study.minimize(bowl(random, size, most)).build();
  }

  private static Objective bowl(Random random, int size, int most) {
    double[] centre = random.doubles(size, 0, most).toArray();
    double[][] mixing = new double[size][];
    Arrays.setAll(
        mixing,
        i ->
            DoubleStream.generate(() -> 5 * random.nextGaussian() / most / Math.sqrt(size))
                .limit(size)
                .toArray());
    return x -> {
      double value = 0;
      for (double[] row : mixing) {
        double z = 0;
        for (int j = 0; j < size; j++) {
          z += row[j] * (x[j] - centre[j]);
        }
        value += z * z / 2 + Math.sqrt(1 + z * z);
      }
      return value;
    };
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
