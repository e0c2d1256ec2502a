package edgewise.outputs;

import edgewise.Edgewise;
import edgewise.problem.OutputFunction;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Small studies with known answers. */
final class Studies {
  static final double NONE = Double.POSITIVE_INFINITY;

  private Studies() {}

  static StudyResult solve(Study.Builder study) {
    return solve(study, Options.builder());
  }

  static StudyResult solve(Study.Builder study, Options.Builder options) {
    return Edgewise.solve(study.build(), options.build());
  }

  static Map<String, Double> multipliers(StudyResult result) {
    return result.result().optimality().orElseThrow().multipliers();
  }

  /**
   * The most a + b in the unit disc with a at most 0.6: 1.4 at (0.6, 0.8), with multipliers 1/4 and
   * 5/8.
   */
  static Study.Builder disc(DoubleUnaryOperator printed) {
    return Study.builder()
        .variable("a", -2, 2)
        .variable("b", -2, 2)
        .constraint("narrow", new double[] {1, 0}, -NONE, 0.6)
        .start(-1.5, 1.5)
        .outputs(
            List.of("sum", "square"),
            x -> DoubleStream.of(x[0] + x[1], x[0] * x[0] + x[1] * x[1]).map(printed).toArray())
        .sense(Sense.MAXIMIZE)
        .nonlinear("disc", OutputFunction.output(1), -NONE, printed.applyAsDouble(1));
  }

  static Study.Builder disc() {
    return disc(value -> value);
  }

  /** Hock and Schittkowski's problem 71. */
  static Study.Builder hs71() {
    return Study.builder()
        .variables(new double[] {1, 1, 1, 1}, new double[] {5, 5, 5, 5})
        .start(1, 5, 5, 1)
        .outputs(
            List.of("f", "product", "squares"),
            x ->
                new double[] {
                  x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                  x[0] * x[1] * x[2] * x[3],
                  Arrays.stream(x).map(v -> v * v).sum()
                })
        .nonlinear("large", (x, y) -> y[1], 25, NONE)
        .nonlinear("sphere", (x, y) -> y[2], 40, 40);
  }

  static DoubleUnaryOperator digits(int digits) {
    return value -> new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
