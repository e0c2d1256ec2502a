package edgewise.internal.composite;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.OutputFunction;
import java.util.List;

/** What is minimized, to second order along a tangent plane of the signals. */
sealed interface Goal {

  /** The planes whose largest is its change to first order. */
  List<LinearForm> planes();

  /** See {@link Envelope#refine}. */
  boolean refine(double[] step);

  /** Adds its slopes in the signals, given the weight of each plane. */
  void addPartials(double[] sum, double[] weights);

  /** Adds its curvature, without that of the signals. */
  void addHessian(double[][] sum);

  /** One known function. */
  record Single(Envelope envelope) implements Goal {
    @Override
    public List<LinearForm> planes() {
      return envelope.planes();
    }

    @Override
    public boolean refine(double[] step) {
      return envelope.refine(step);
    }

    @Override
    public void addPartials(double[] sum, double[] weights) {
      envelope.addPartials(sum, weights);
    }

    @Override
    public void addHessian(double[][] sum) {
      envelope.addHessian(sum, 1);
    }
  }

  /** A sum of squares, with the curvature of the Gauss-Newton method. */
  final class Squares implements Goal {
    private final Tangent tangent;
    private final List<OutputFunction> terms;
    private final List<LinearForm> residuals;
    private final LinearForm plane;

    Squares(Tangent tangent, List<OutputFunction> terms) {
      this.tangent = tangent;
      this.terms = terms;
      residuals = terms.stream().map(tangent::linearize).toList();
      double[] gradient = new double[residuals.get(0).slope().length];
      residuals.forEach(
          residual -> Vectors.addTo(gradient, 2 * residual.constant(), residual.slope()));
      plane = new LinearForm(0, gradient);
    }

    @Override
    public List<LinearForm> planes() {
      return List.of(plane);
    }

    @Override
    public boolean refine(double[] step) {
      return false;
    }

    @Override
    public void addPartials(double[] sum, double[] weights) {
      for (int i = 0; i < terms.size(); i++) {
        double weight = 2 * residuals.get(i).constant();
        if (terms.get(i) instanceof OutputFunction.Output output) {
          sum[output.position()] += weight;
        } else {
          Vectors.addTo(sum, weight, tangent.touch(terms.get(i)).partials());
        }
      }
    }

    @Override
    public void addHessian(double[][] sum) {
      residuals.forEach(residual -> Matrices.addOuter(sum, 2, residual.slope()));
    }
  }
}
