package edgewise.internal.remedy;

import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.model.ModelSearch;
import edgewise.internal.tuning.SearchTuning;

/**
 * Crosses the decades between a start and its optimum, with a model in the logarithms of some
 * variables. The ordinary search then finishes, with each of them scaled by its own size.
 */
public final class LogSearch {
  // Within a tenth of a percent, a logarithm is as good as linear.
  private static final double FLOOR = 1e-3;

  private LogSearch() {}

  /**
   * Takes a driver in a {@link LogSpace} and that space's axes, and returns the best evaluation.
   */
  public static Evaluation run(Driver driver, double[][] axes, EvaluatedPoint start, int workers) {
    Iteration iteration = driver.open(start);
    ModelSearch model = new ModelSearch(axes, iteration.size(), workers);
    int steps = SearchTuning.STEPS_BETWEEN_POLLS * (iteration.dimension() + 1);
    for (int k = 0; k < steps && !model.hasStalled() && !driver.isStopped(); k++) {
      driver.probe(iteration, model.step(iteration, FLOOR));
      model.learn(iteration);
      iteration = driver.open(iteration.next());
    }
    return iteration.centre().evaluation();
  }
}
