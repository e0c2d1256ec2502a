package edgewise.internal.floating.activeset;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.activeset.Evaluations.Sample;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Termination;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Minimizes a smooth function over a polyhedron: Fletcher's linear constraint programming. */
public final class SmoothSolver {
  /**
   * Where a run ended.
   *
   * @param multipliers one for each of the n + m constraints, each with its proper sign
   * @param residual the largest entry of the gradient that the multipliers leave unexplained, over
   *     the gradient's largest entry or 1, whichever is larger
   */
  public record Result(
      boolean unbounded,
      double[] x,
      double value,
      double[] multipliers,
      double residual,
      long evaluations) {}

  private SmoothSolver() {}

  /**
   * Runs from a feasible point.
   *
   * @param function takes x and an array for the gradient, and returns the value
   */
  public static Result minimize(
      LinearSystem system,
      ToDoubleBiFunction<double[], double[]> function,
      double[] start,
      double tolerance,
      int budget) {
    FloatSolver solver =
        new FloatSolver(new Instance(system, SparseRow.of(), List.of(), false), Scaling.LARGEST);
    Evaluations evaluations = new Evaluations(solver.region(), function, budget);
    Sample first = evaluations.at(start);
    if (first == null || !first.isFinite()) {
      throw new IllegalArgumentException("the function or its gradient is not finite at the start");
    }
    ScaledSmoothObjective objective =
        new ScaledSmoothObjective(solver.region(), evaluations, first, tolerance);
    Termination termination = solver.solveFrom(start, objective, budget);
    Sample last = objective.current();
    double[] multipliers = solver.multipliers();
    return new Result(
        termination == Termination.UNBOUNDED,
        last.x(),
        last.value(),
        multipliers,
        residual(system, last, multipliers),
        evaluations.count());
  }

  private static double residual(LinearSystem system, Sample sample, double[] multipliers) {
    double[] rest = sample.gradient().clone();
    for (int k = 0; k < multipliers.length; k++) {
      SparseRow normal = system.normal(k);
      for (int e = 0; e < normal.size(); e++) {
        rest[normal.index(e)] -= multipliers[k] * normal.value(e).doubleValue();
      }
    }
    double largest = 0;
    for (double entry : rest) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest / sample.scale();
  }
}
