package edgewise.internal.composite;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.OutputFunction;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A study's objective and constraints as functions of the variables and of the signals, which are
 * the numbers that get a model. The signals are the outputs. A long list of residual formulas is
 * too dear to differentiate, so the values of those formulas are signals too.
 */
public final class Composition {
  private static final int MOST_COMPOSED = 50;

  private final Formulas formulas;
  private final int outputs;
  private final boolean modelsResiduals;
  private final List<OutputFunction> terms;
  private final List<NonlinearConstraint> constraints;
  private final double sign;
  private final boolean isFit;

  public Composition(Formulas formulas) {
    this.formulas = formulas;
    Study study = formulas.study();
    List<OutputFunction> residuals = study.residuals();
    outputs = Math.max(1, study.outputs().size());
    isFit = !residuals.isEmpty();
    sign = study.sense() == Sense.MINIMIZE ? 1 : -1;
    constraints = study.nonlinear();
    modelsResiduals =
        residuals.stream().filter(r -> !(r instanceof OutputFunction.Output)).count()
            > MOST_COMPOSED;
    if (modelsResiduals) {
      terms =
          IntStream.range(0, residuals.size())
              .mapToObj(i -> OutputFunction.output(outputs + i))
              .toList();
    } else {
      terms = isFit ? residuals : List.of(study.formula().orElse(OutputFunction.output(0)));
    }
  }

  /** Whether the objective is the sum of the squares of its terms, and not its one term. */
  public boolean isFit() {
    return isFit;
  }

  public int signals() {
    return outputs + (modelsResiduals ? terms.size() : 0);
  }

  /** The signals of an evaluation that is not a failure. */
  public double[] signals(Evaluation evaluation) {
    double[] y = evaluation.outputs().toArray();
    if (!modelsResiduals) {
      return y;
    }
    double[] signals = Arrays.copyOf(y, signals());
    System.arraycopy(formulas.residuals(evaluation), 0, signals, outputs, terms.size());
    return signals;
  }

  List<OutputFunction> terms() {
    return terms;
  }

  public List<NonlinearConstraint> constraints() {
    return constraints;
  }

  /** 1 if the objective is minimized, and -1 if it is maximized. */
  public double sign() {
    return sign;
  }

  /** What is minimized. */
  double objective(double[] x, double[] signals) {
    if (!isFit) {
      return sign * terms.get(0).value(x, signals);
    }
    double sum = 0;
    for (OutputFunction term : terms) {
      double residual = term.value(x, signals);
      sum += residual * residual;
    }
    return sum;
  }

  double[] constraintValues(double[] x, double[] signals) {
    return formulas.constraints(x, signals);
  }
}
