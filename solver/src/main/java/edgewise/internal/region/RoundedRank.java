package edgewise.internal.region;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.PivotRule;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Equalities that are independent, but perhaps only because the data was rounded.
 *
 * @param doubtful the constraints that agree with a combination of earlier ones to six digits
 * @param spurious those of them that agree to ten, which the feasibility promise cannot tell apart
 */
public record RoundedRank(List<Integer> doubtful, List<Integer> spurious) {
  private static final double DOUBTFUL = 1e-6;
  private static final double SPURIOUS = 1e-10;

  public static RoundedRank of(LinearSystem system) {
    int[] equalities =
        IntStream.range(0, system.constraints())
            .filter(k -> system.bounds().get(k).isPoint() && system.normal(k).size() > 0)
            .toArray();
    double[] gaps = gaps(system, equalities);
    RoundedRank rank = new RoundedRank(new ArrayList<>(), new ArrayList<>());
    if (IntStream.range(0, gaps.length).allMatch(i -> gaps[i] > DOUBTFUL)) {
      return rank;
    }
    Elimination exact = new Elimination(system.variables(), PivotRule.LARGEST);
    for (int i = 0; i < equalities.length; i++) {
      if (exact.add(IntegerVector.of(system.normal(equalities[i]))) && gaps[i] <= DOUBTFUL) {
        rank.doubtful.add(equalities[i]);
        if (gaps[i] <= SPURIOUS) {
          rank.spurious.add(equalities[i]);
        }
      }
    }
    return rank;
  }

  /**
   * Each row's distance from the span of those before it. The columns are equilibrated first, so
   * that a small unit is not taken for a small difference.
   */
  private static double[] gaps(LinearSystem system, int[] constraints) {
    int n = system.variables();
    List<double[]> rows =
        IntStream.of(constraints)
            .mapToObj(k -> IntegerVector.of(system.normal(k)).toUnit(n))
            .toList();
    for (int j = 0; j < n; j++) {
      int column = j;
      double largest = rows.stream().mapToDouble(row -> Math.abs(row[column])).max().orElse(0);
      rows.forEach(row -> row[column] /= largest > 0 ? largest : 1);
    }
    UpdatedQr span = new UpdatedQr();
    double[] gaps = new double[rows.size()];
    for (int i = 0; i < gaps.length; i++) {
      Checkpoint.reach(Activity.PREPARING);
      UpdatedQr.Split row = span.split(Vectors.withLength(1, rows.get(i)));
      gaps[i] = Vectors.norm(row.remainder());
      if (gaps[i] > SPURIOUS) {
        span.append(row);
      }
    }
    return gaps;
  }
}
