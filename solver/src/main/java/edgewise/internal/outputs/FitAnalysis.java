package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.Point;
import edgewise.run.FitStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The covariance of a fit's parameters, from the singular values of its Jacobian with columns of
 * unit length. A singular value that the Jacobian's errors could explain counts as 0.
 */
final class FitAnalysis {
  private static final double ERRORS = 5;
  private static final double LEAST_SINGULAR_VALUE = 1e-8;
  // A parameter takes part in a direction if it has this share of the largest part.
  private static final double TAKES_PART = 1e-2;
  // A parameter that no direction moves by this share of its unit is held by the constraints.
  private static final double HELD = 1e-9;
  // A standard error of this many times a parameter's size or unit says only that it is unknown.
  private static final double MEANINGLESS = 100;

  private final double[] lengths;

  /**
   * Changes of the variables that each change the residuals by 1, at right angles to the others.
   */
  private final List<double[]> axes = new ArrayList<>();

  private final Set<Integer> undetermined = new TreeSet<>();
  private final FreeJacobian jacobian;

  FitAnalysis(FreeJacobian jacobian, double[] lengths) {
    this.jacobian = jacobian;
    this.lengths = lengths;
    List<Integer> visible = new ArrayList<>();
    for (int i = 0; i < jacobian.columns().length; i++) {
      if (Vectors.norm(jacobian.columns()[i]) > ERRORS * jacobian.errors()[i]) {
        visible.add(i);
      } else {
        markUndetermined(jacobian.directions()[i]);
      }
    }
    if (!visible.isEmpty()) {
      decompose(visible);
    }
  }

  /** Adds the statistics of the fit whose result is x. */
  void addTo(FitStatistics.Builder fit, List<String> names, Point x, double[] residuals) {
    int freedom = residuals.length - axes.size();
    double deviation = freedom > 0 ? Vectors.norm(residuals) / Math.sqrt(freedom) : 0;
    double[][] loads =
        axes.isEmpty()
            ? new double[lengths.length][0]
            : Matrices.transpose(axes.toArray(double[][]::new));
    IntStream.range(0, lengths.length)
        .filter(
            j ->
                deviation * Vectors.norm(loads[j])
                    > MEANINGLESS * Math.max(lengths[j], Math.abs(x.get(j))))
        .forEach(undetermined::add);
    int[] known =
        IntStream.range(0, lengths.length)
            .filter(j -> isFree(j) && !undetermined.contains(j) && Vectors.norm(loads[j]) > 0)
            .toArray();
    fit.degreesOfFreedom(freedom).undetermined(undetermined.stream().map(names::get).toList());
    for (int j : known) {
      if (freedom > 0) {
        fit.standardError(names.get(j), deviation * Vectors.norm(loads[j]));
      }
      Map<String, Double> row = new LinkedHashMap<>();
      Arrays.stream(known)
          .forEach(k -> row.put(names.get(k), j == k ? 1 : cosine(loads[j], loads[k])));
      fit.correlations(names.get(j), row);
    }
  }

  private void decompose(List<Integer> visible) {
    double[] norms =
        visible.stream().mapToDouble(i -> Vectors.norm(jacobian.columns()[i])).toArray();
    int rows = Math.max(norms.length, jacobian.columns()[0].length);
    double[][] units = new double[norms.length][];
    double[][] directions = new double[norms.length][];
    for (int i = 0; i < norms.length; i++) {
      units[i] =
          Arrays.copyOf(Vectors.times(1 / norms[i], jacobian.columns()[visible.get(i)]), rows);
      directions[i] = Vectors.times(1 / norms[i], jacobian.directions()[visible.get(i)]);
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, false, true);
    if (!svd.decompose(new DMatrixRMaj(units))) {
      Arrays.stream(directions).forEach(this::markUndetermined);
      return;
    }
    double[][] vectors = svd.getU(null, true).get2DData();
    for (int k = 0; k < norms.length; k++) {
      double[] vector = vectors[k];
      double value = svd.getSingularValues()[k];
      double[] errors = new double[norms.length];
      Arrays.setAll(
          errors,
          i -> vector[i] * (jacobian.errors()[visible.get(i)] / norms[i] + jacobian.bias()));
      double[] change = Matrices.combine(vector, directions);
      if (value > Math.max(LEAST_SINGULAR_VALUE, ERRORS * Vectors.norm(errors))) {
        axes.add(Vectors.times(1 / value, change));
      } else {
        markUndetermined(change);
      }
    }
  }

  private void markUndetermined(double[] change) {
    double size = StepFrame.length(change, lengths);
    IntStream.range(0, lengths.length)
        .filter(j -> Math.abs(change[j]) / lengths[j] > TAKES_PART * size)
        .forEach(undetermined::add);
  }

  private boolean isFree(int j) {
    return Arrays.stream(jacobian.directions())
        .anyMatch(direction -> Math.abs(direction[j]) > HELD * lengths[j]);
  }

  private static double cosine(double[] a, double[] b) {
    return Math.max(
        -1, Math.min(1, Vectors.dot(Vectors.withLength(1, a), Vectors.withLength(1, b))));
  }
}
