package edgewise.internal.floating.model;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.Tune;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A feasible step whose end can take a far point's place in a model. Its Lagrange function should
 * be large there, which feasible points can always arrange for the feasible directions.
 *
 * @param step from the centre
 * @param gain how well it would take the place
 */
public record GeometryStep(double[] step, double gain) {
  // A step along the current face is worth ten times the gain: the search is going on there.
  private static final double FACE_PREFERENCE = Tune.get("face", 10);

  // Relative to the radius: a step clipped shorter than this is worth a projection instead.
  private static final double SHORT = 0.3;

  /** Chooses among the line to point i and the gradient of its Lagrange function. */
  public static GeometryStep replacing(
      int i, QuadraticModel model, Halfspaces rows, double radius, Projector face) {
    double[] gradient = model.lagrangeGradient(i);
    List<double[]> anywhere = bothWays(model.stepTo(i), rows, radius);
    anywhere.addAll(bothWays(gradient, rows, radius));
    if (Tune.get("geoproj", 1) > 0
        && Vectors.norm(gradient) > 0
        && anywhere.stream().skip(2).allMatch(step -> Vectors.norm(step) < SHORT * radius)) {
      anywhere.add(new Projector().projectInside(Vectors.withLength(radius, gradient), rows));
    }
    GeometryStep best = best(anywhere, i, model, gradient.length);
    double[] along = face.alongFace(gradient);
    if (face.activeCount() == 0 || Vectors.norm(along) <= 1e-8 * Vectors.norm(gradient)) {
      return best;
    }
    GeometryStep onFace = best(bothWays(along, rows, radius), i, model, gradient.length);
    return FACE_PREFERENCE * onFace.gain > best.gain ? onFace : best;
  }

  private static List<double[]> bothWays(double[] direction, Halfspaces rows, double radius) {
    List<double[]> steps = new ArrayList<>();
    if (Vectors.norm(direction) > 0) {
      steps.add(rows.clip(Vectors.withLength(radius, direction)));
      steps.add(rows.clip(Vectors.withLength(-radius, direction)));
    }
    return steps;
  }

  private static GeometryStep best(
      List<double[]> steps, int i, QuadraticModel model, int dimension) {
    GeometryStep best = new GeometryStep(new double[dimension], 0);
    for (double[] step : steps) {
      double gain = Vectors.norm(step) > 0 ? model.gain(step, i) : 0;
      if (gain > best.gain) {
        best = new GeometryStep(step, gain);
      }
    }
    return best;
  }
}
