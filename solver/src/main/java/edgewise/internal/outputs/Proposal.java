package edgewise.internal.outputs;

import edgewise.internal.composite.ComposedModel;
import edgewise.internal.composite.StepFrame;
import edgewise.internal.composite.Subproblem;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A model, the faces near its centre, and its best step within a radius.
 *
 * @param followsWall whether the step ends on a plane that stands for failed evaluations
 */
record Proposal(
    ComposedModel model,
    Halfspaces faces,
    Subproblem.Step step,
    double radius,
    boolean followsWall) {

  StepFrame frame() {
    return model.frame();
  }

  double length() {
    return Vectors.norm(step.z());
  }

  /** The steepest of the constraints' terms in the Lagrangian, in the region's own coordinates. */
  double pull() {
    return IntStream.range(0, step.multipliers().length)
        .filter(j -> step.multipliers()[j] != 0)
        .mapToDouble(
            j ->
                Math.abs(step.multipliers()[j])
                    * Vectors.norm(frame().toGradient(step.normals().get(j))))
        .max()
        .orElse(0);
  }

  /** The error in a value of the Lagrangian, given that of each signal. */
  double noise(double[] deviations) {
    double[] errors = new double[deviations.length];
    Arrays.setAll(errors, k -> step.signalWeights()[k] * deviations[k]);
    return Vectors.norm(errors);
  }
}
