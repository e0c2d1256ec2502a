package edgewise.outputs;

import static edgewise.outputs.Studies.NONE;
import static edgewise.outputs.Studies.digits;
import static edgewise.outputs.Studies.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edgewise.problem.OutputFunction;
import edgewise.problem.Study;
import edgewise.run.FitStatistics;
import edgewise.run.Options;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitsTest {
  // NIST's reference problem Misra1a, whose parameters and standard errors are certified.
  private static final double[] PRESSURES = {
    77.6, 114.9, 141.1, 190.8, 239.9, 289, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760
  };
  private static final double[] VOLUMES = {
    10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.4, 75.47, 81.78
  };

  private static double[] misra(double size, double rate) {
    return IntStream.range(0, VOLUMES.length)
        .mapToDouble(i -> size * (1 - Math.exp(-rate * PRESSURES[i])) - VOLUMES[i])
        .toArray();
  }

  private static Study.Builder misra() {
    return Study.builder()
        .variable("size")
        .variable("rate")
        .start(500, 1e-4)
        .residuals(VOLUMES.length, x -> misra(x[0], x[1]));
  }

  @Test
  void givesTheCertifiedStandardErrors() {
    StudyResult found = solve(misra());
    FitStatistics fit = found.fit().orElseThrow();

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(0.12455138894, within(1e-10));
    assertThat(found.result().evaluations()).isLessThan(60);
    assertThat(fit.residuals()).hasSize(14);
    assertThat(fit.degreesOfFreedom()).hasValue(12);
    assertThat(fit.standardErrors().get("size")).isCloseTo(2.7070075241, withinPercentage(0.1));
    assertThat(fit.standardErrors().get("rate")).isCloseTo(7.2668688436e-6, withinPercentage(0.1));
    assertThat(fit.correlations().get("size"))
        .hasEntrySatisfying("rate", r -> assertThat(r).isCloseTo(-0.9988, within(1e-4)));
    assertThat(found.result().warnings()).isEmpty();
  }

  @Test
  void givesThemForAModelThatPrintsSixDigits() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("size")
                .variable("rate")
                .start(500, 1e-4)
                .residuals(
                    VOLUMES.length,
                    x ->
                        IntStream.range(0, VOLUMES.length)
                            .mapToDouble(
                                i ->
                                    digits(6)
                                            .applyAsDouble(
                                                x[0] * (1 - Math.exp(-x[1] * PRESSURES[i])))
                                        - VOLUMES[i])
                            .toArray()));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(0.12455, within(1e-4));
    assertThat(found.fit().orElseThrow().standardErrors().get("size"))
        .isCloseTo(2.707, withinPercentage(5));
  }

  @Test
  void aParameterOnItsBoundIsNotFree() {
    FitStatistics fit =
        solve(
                Study.builder()
                    .variable("size", 0, 200)
                    .variable("rate", 0, 0.01)
                    .residuals(VOLUMES.length, x -> misra(x[0], x[1])))
            .fit()
            .orElseThrow();

    assertThat(fit.standardErrors()).containsOnlyKeys("rate");
    assertThat(fit.degreesOfFreedom()).hasValue(13);
  }

  @Test
  void warnsOfParametersThatActOnlyTogetherOrNotAtAll() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("size")
                .variable("factor")
                .variable("rate")
                .variable("idle")
                .start(200, 2, 1e-3, 1)
                .residuals(VOLUMES.length, x -> misra(x[0] * x[1], x[2])));

    assertThat(found.fit().orElseThrow().undetermined()).containsExactly("size", "factor", "idle");
    assertThat(found.fit().orElseThrow().standardErrors().get("rate"))
        .isCloseTo(7.26687e-6, withinPercentage(0.1));
    assertThat(found.result().warnings()).singleElement().asString().contains("size, factor, idle");
  }

  @Test
  void aRateMayLieManyDecadesFromItsStart() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("size", 1, 1e6)
                .variable("rate", 1e-12, 1e-2)
                .start(5e4, 1e-9)
                .logScale("size")
                .logScale("rate")
                .residuals(VOLUMES.length, x -> misra(x[0], x[1])));

    assertThat(found.result().objective()).isCloseTo(0.12455138894, within(1e-9));
    assertThat(found.result().evaluations()).isLessThan(150);
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 140})
  void residualsMayBeFormulasOfOutputs(int count) {
    List<OutputFunction> residuals =
        IntStream.range(0, count)
            .<OutputFunction>mapToObj(i -> (x, y) -> x[0] * y[i % 14] - VOLUMES[i % 14])
            .toList();

    StudyResult found =
        solve(
            Study.builder()
                .variable("size")
                .variable("rate")
                .start(500, 1e-4)
                .outputs(
                    Study.residualNames(14),
                    x -> Arrays.stream(PRESSURES).map(p -> 1 - Math.exp(-x[1] * p)).toArray())
                .residuals(residuals));

    assertThat(found.result().x().get(0)).isCloseTo(238.94212918, within(1e-4));
    assertThat(found.result().evaluations()).isLessThan(60);
  }

  @Test
  void aNonlinearConstraintTakesAwayOneFreeDirection() {
    StudyResult found = solve(misra().nonlinear("slope", (x, y) -> x[0] * x[1], 0.135, NONE));

    assertThat(found.assessment().orElseThrow().slacks().get("slope")).isCloseTo(0, within(1e-6));
    assertThat(found.fit().orElseThrow().degreesOfFreedom()).hasValue(13);
  }

  @Test
  void aFitThatIsCutShortHasResidualsButNoErrors() {
    FitStatistics fit = solve(misra(), Options.builder().maxEvaluations(5)).fit().orElseThrow();

    assertThat(fit.residuals()).hasSize(14);
    assertThat(fit.standardErrors()).isEmpty();
    assertThat(fit.degreesOfFreedom()).isEmpty();
  }
}
