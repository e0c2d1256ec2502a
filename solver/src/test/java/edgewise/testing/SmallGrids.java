package edgewise.testing;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.problem.Region;
import edgewise.problem.Study;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random regions of four integer variables from 0 to 6, which are small enough to enumerate. */
public final class SmallGrids {
  public static final int VARIABLES = 4;
  private static final int VALUES = 7;

  private SmallGrids() {}

  /** Up to one equality, and one or two narrow or one-sided rows. About a third are empty. */
  public static Study.Builder random(Random random) {
    Study.Builder study = Study.builder();
    for (int j = 0; j < VARIABLES; j++) {
      study.variable("x" + j, 0, VALUES - 1).integer("x" + j);
    }
    double[] inside = random.doubles(VARIABLES, 0, VALUES - 1).toArray();
    for (int i = random.nextInt(2), rows = 2 + random.nextInt(2); i < rows; i++) {
      double[] row = random.ints(VARIABLES, -3, 4).asDoubleStream().toArray();
      double value = Math.rint(Vectors.dot(row, inside));
      double min = i == 0 ? value : random.nextBoolean() ? value - 0.5 : Double.NEGATIVE_INFINITY;
      study.constraint("row" + i, row, min, i == 0 ? value : value + 0.5);
    }
    return study.start(random.doubles(VARIABLES, -1, VALUES).toArray());
  }

  /** All feasible points. */
  public static List<double[]> points(Region region) {
    FeasibilityCheck check = new FeasibilityCheck(region);
    return IntStream.range(0, VALUES * VALUES * VALUES * VALUES)
        .mapToObj(
            k ->
                IntStream.iterate(k, rest -> rest / VALUES)
                    .limit(VARIABLES)
                    .mapToDouble(rest -> rest % VALUES)
                    .toArray())
        .filter(check::holdsAt)
        .toList();
  }
}
