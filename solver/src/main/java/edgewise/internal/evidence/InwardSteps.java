package edgewise.internal.evidence;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import java.util.SplittableRandom;

/** Feasible steps in no special direction. */
public final class InwardSteps {
  // A projection that keeps this share of a random step is long enough to use.
  private static final double LONG_ENOUGH = 0.1;
  private static final int DRAWS = 6;

  private InwardSteps() {}

  /** A random feasible step from the iterate, of up to a length; zero if there is none. */
  public static double[] random(Iteration iteration, double length, SplittableRandom random) {
    Halfspaces rows = iteration.near(length);
    Projector projector = new Projector();
    double[] best = new double[iteration.dimension()];
    for (int k = 0; k < DRAWS && Vectors.norm(best) < LONG_ENOUGH * length; k++) {
      double[] target = Vectors.withLength(length, random.doubles(best.length, -1, 1).toArray());
      for (double sign : new double[] {1, -1}) {
        double[] step = projector.projectInside(Vectors.times(sign, target), rows);
        best = Vectors.norm(step) > Vectors.norm(best) ? step : best;
      }
    }
    return best;
  }
}
