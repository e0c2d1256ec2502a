package edgewise.internal.stochastic;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Evaluations of one point. */
final class Repeats {
  private final FeasiblePoint location;
  private final List<Evaluation> values = new ArrayList<>();
  private int failures;

  Repeats(FeasiblePoint location) {
    this.location = location;
  }

  FeasiblePoint location() {
    return location;
  }

  /** The same evaluations, which later ones will not join. */
  Repeats copy() {
    Repeats copy = new Repeats(location);
    copy.values.addAll(values);
    return copy;
  }

  /** As many evaluations of the same point, all of them failures. */
  Repeats asFailures() {
    Repeats failed = new Repeats(location);
    failed.failures = failures + count();
    return failed;
  }

  void add(Evaluation evaluation) {
    if (evaluation.isFailure()) {
      failures++;
    } else {
      values.add(evaluation);
    }
  }

  /** The number of those with a value. */
  int count() {
    return values.size();
  }

  int failures() {
    return failures;
  }

  /** The mean of a quantity, which is exact if it never varies. There must be a value. */
  double mean(ToDoubleFunction<Evaluation> quantity) {
    double first = quantity.applyAsDouble(values.get(0));
    double sum = 0;
    for (Evaluation value : values) {
      sum += quantity.applyAsDouble(value) - first;
    }
    return first + sum / count();
  }

  /** How a quantity scatters around its mean. */
  Scatter scatter(ToDoubleFunction<Evaluation> quantity) {
    if (count() < 2) {
      return Scatter.NONE;
    }
    double mean = mean(quantity);
    double[] errors = values.stream().mapToDouble(v -> quantity.applyAsDouble(v) - mean).toArray();
    return new Scatter(Vectors.norm(errors), count() - 1);
  }

  /** An evaluation with the means of the objective, the outputs and the constraints. */
  Evaluation average() {
    Evaluation first = values.get(0);
    double[] outputs = new double[first.outputs().size()];
    Arrays.setAll(outputs, i -> mean(value -> value.outputs().toArray()[i]));
    double[] constraints = new double[first.constraints().length];
    Arrays.setAll(constraints, j -> mean(value -> value.constraints()[j]));
    Outcome objective = Outcome.of(mean(value -> value.value().value()));
    return new Evaluation(
        first.number(), first.point(), objective, Outputs.of(outputs), constraints);
  }
}
