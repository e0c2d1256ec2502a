package edgewise.outputs;

import static edgewise.outputs.Studies.NONE;
import static edgewise.outputs.Studies.disc;
import static edgewise.outputs.Studies.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.Optimizer;
import edgewise.problem.Observation;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasOfOutputsTest {
  private static final double[] PLACES = {0, 0.25, 0.5, 0.75, 1};

  /** The errors of a line against t^2. */
  private static Study.Builder line() {
    return Study.builder()
        .variable("a", -2, 2)
        .variable("b", -2, 2)
        .start(1, -1)
        .outputs(
            List.of("e0", "e1", "e2", "e3", "e4"),
            x -> Arrays.stream(PLACES).map(t -> x[0] + x[1] * t - t * t).toArray());
  }

  @Test
  void theLargestErrorHasNoKinkForTheSearch() {
    StudyResult found =
        solve(line().minimize((x, y) -> Arrays.stream(y).map(Math::abs).max().orElseThrow()));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(0.125, within(1e-8));
    assertThat(found.result().evaluations()).isLessThan(30);
  }

  @Test
  void norHasTheSumOfTheErrors() {
    StudyResult found = solve(line().minimize((x, y) -> Arrays.stream(y).map(Math::abs).sum()));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(0.4375, within(1e-8));
    assertThat(found.result().evaluations()).isLessThan(30);
  }

  @Test
  void norHasALimitOnTheLargest() {
    StudyResult found =
        solve(
            line()
                .maximize((x, y) -> x[1])
                .nonlinear(
                    "close",
                    (x, y) -> Arrays.stream(y).map(Math::abs).max().orElseThrow(),
                    -NONE,
                    0.5));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(2, within(1e-6));
    assertThat(found.result().evaluations()).isLessThan(30);
  }

  @Test
  void aSmoothFormulaOfOutputsAndVariablesIsNotLearnt() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a")
                .variable("b")
                .start(-1.2, 1)
                .outputs(List.of("square"), x -> new double[] {x[0] * x[0]})
                .minimize((x, y) -> 100 * Math.pow(x[1] - y[0], 2) + Math.pow(1 - x[0], 2)));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().x().get(0)).isCloseTo(1, within(1e-5));
    assertThat(found.result().evaluations()).isLessThan(50);
  }

  @Test
  void aKinkInsideTheBlackBoxIsLeftToTheDirectSearch() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", -2, 2)
                .variable("b", -2, 2)
                .start(0, -1)
                .outputs(
                    List.of("f", "square"),
                    x ->
                        new double[] {
                          3 * Math.abs(x[0] - x[1]) - x[0] - 2 * x[1], x[0] * x[0] + x[1] * x[1]
                        })
                .nonlinear("disc", (x, y) -> y[1], -NONE, 2));

    assertThat(found.result().isUsable()).isTrue();
    assertThat(found.result().objective()).isCloseTo(-3, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1       | expected 2 outputs but got 1; 'heat' is the first that is missing
      1 2 3   | expected 2 outputs but got 3; the first extra one is 3.0
      1 NaN   | the output 'heat' is NaN
      1 -1    | the constraint 'cool' is NaN
      """)
  void aFailedEvaluationNamesItsCause(String told, String cause) {
    Study study =
        Study.builder()
            .variable("a", 0, 1)
            .outputs(List.of("cost", "heat"))
            .nonlinear("cool", (x, y) -> Math.log(y[1]), -NONE, 1)
            .build();
    try (Optimizer optimizer = Optimizer.of(study, Options.builder().maxEvaluations(1).build())) {
      optimizer.tell(
          optimizer.ask().get(0),
          Outputs.of(
              Arrays.stream(told.split(" ", -1)).mapToDouble(Double::parseDouble).toArray()));

      assertThat(optimizer.result().result().effort().firstFailure()).hasValue(cause);
    }
  }

  @Test
  void earlierOutputsTakeThePlaceOfTheFirstEvaluations() {
    Study.Builder study = disc();
    for (double[] x :
        new double[][] {{0.5, 0.8}, {0.6, 0.7}, {0.4, 0.9}, {0.6, 0.9}, {0.3, 0.7}, {0.5, 0.6}}) {
      study.earlier(
          Observation.of(Point.of(x), Outputs.of(x[0] + x[1], x[0] * x[0] + x[1] * x[1])));
    }

    StudyResult found = solve(study);

    assertThat(found.result().objective()).isCloseTo(1.4, within(1e-6));
    assertThat(found.result().evaluations()).isLessThan(10);
  }
}
