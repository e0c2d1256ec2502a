package edgewise.cli.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.checker.Bound;
import edgewise.checker.Checker;
import edgewise.checker.Examination;
import edgewise.checker.Premises;
import edgewise.cli.Run;
import edgewise.io.certificate.Certificates;
import edgewise.problem.Problem;
import edgewise.run.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);

  // The test's own truth is computed in doubles.
  private static final double ROUNDING = 1e-13;

  private static final List<String> RUNS =
      List.of(
          "--arithmetic exact",
          "--arithmetic exact --search none",
          "--arithmetic exact --method gss --ray-limit 0",
          "--arithmetic float",
          "--arithmetic float --search none");

  /** At the start the best unit step is (1, -1) / sqrt 2, along the slanted side. */
  private static final String SLANT =
      """
      [objective]
      maximize = "2 x + y"
      [variables]
      x = { min = 0, max = 1, start = 0.25 }
      y = { min = 0, max = 1, start = 0.75 }
      [constraints]
      sum = "x + y <= 1"
      """;

  @TempDir Path folder;

  @Test
  void noBoundIsEverBelowTheTruth() throws IOException {
    int sampled = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      ConvexProblem problem = new ConvexProblem(seed);
      int budget = 1 + new Random(-7919L * seed).nextInt(seed % 2 == 0 ? 15 : 80);
      Path certificate =
          certify(problem.text(), RUNS.get(seed % RUNS.size()) + " --max-evaluations " + budget);
      double[] x = new Forgery(certificate).point(new Forgery(certificate).first("result"));
      Examination formula = Checker.examine(certificate, problem().convex(true).build());
      Examination values =
          Checker.examine(
              certificate,
              Premises.builder()
                  .lipschitz(problem.lipschitz())
                  .valueError(1e-13)
                  .convex(true)
                  .build());
      assertThat(formula.gap().value()).as("seed %d: %s", seed, formula.gap()).isPresent();
      assertThat(values.gap().reason()).as("seed %d", seed).doesNotContain("shows that");
      for (Examination examination : List.of(formula, values)) {
        isNotBelow(examination.stationarity(), problem.stationarityAtLeast(x), seed);
        isNotBelow(examination.gap(), problem.value(x), seed);
      }
      sampled += values.gap().value().isPresent() ? 1 : 0;
    }
    assertThat(sampled).isGreaterThan(SEEDS / 2);
  }

  @Test
  void aConvergedExactRunHasSmallBounds() throws IOException {
    for (int seed = 0; seed < SEEDS / 6; seed++) {
      Path certificate = certify(new ConvexProblem(seed).text(), "--arithmetic exact");
      Premises loose = Premises.builder().lipschitz(500).valueError(1e-13).build();
      assertThat(stationarity(certificate, loose)).as("seed %d", seed).isLessThan(0.01);
      assertThat(stationarity(certificate, problem().build())).as("seed %d", seed).isLessThan(1e-5);
    }
  }

  @Test
  void theFormulasBoundsAreTightAfterOneEvaluation() throws IOException {
    Path certificate = certify(SLANT, "--arithmetic exact --max-evaluations 1");
    Examination examination = Checker.examine(certificate, problem().convex(true).build());
    assertThat(examination.stationarity().value().orElseThrow()).isBetween(Math.sqrt(0.5), 0.72);
    assertThat(examination.stationarity().assumptions()).isEmpty();
    assertThat(examination.gap().value().orElseThrow()).isBetween(0.75, 0.78);
    assertThat(examination.verification().conclusion()).contains("no theorem");
    assertThat(
            Checker.examine(certificate, Premises.builder().lipschitz(0).build())
                .stationarity()
                .reason())
        .contains("do not span");
  }

  @Test
  void aRegionWithoutBoundsHasAGapIfItsRowsCloseIt() throws IOException {
    String rows = SLANT.replace("min = 0, max = 1, ", "");
    Path open = certify(rows, "--arithmetic exact --max-evaluations 1");
    assertThat(Checker.examine(open, problem().convex(true).build()).gap().reason())
        .contains("region's size");
    Path closed = certify(rows + "a = 'x - 2 y <= 1'\nb = 'y - 2 x <= 1'", "--max-evaluations 1");
    assertThat(Checker.examine(closed, problem().convex(true).build()).gap().value().orElseThrow())
        .isBetween(0.75, 1.0);
  }

  @Test
  void aPremiseThatTheValuesRefuteProvesNothing() throws IOException {
    Path kink = certify(SLANT.replace("2 x + y", "-abs(x - 0.3) - abs(y - 0.3)"), "--search none");
    assertThat(
            Checker.examine(kink, Premises.builder().lipschitz(1).build()).stationarity().reason())
        .contains("Lipschitz constant or the value error is too small");
    Path bowl = certify(SLANT.replace("2 x + y", "(x - 0.4)^2 + y^2"), "--search none");
    for (Premises.Builder premises : List.of(problem(), Premises.builder().lipschitz(2))) {
      Examination examination = Checker.examine(bowl, premises.convex(true).build());
      assertThat(examination.stationarity().value()).isPresent();
      assertThat(examination.gap().reason()).contains("not concave");
    }
  }

  @Test
  void theDefaultErrorAllowsForValuesWithFewDigits() throws IOException {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 1)
            .minimize(x -> Math.rint(1e3 * (1 + Math.pow(x[0] - 0.3, 2))) / 1e3)
            .build();
    Path certificate = folder.resolve("rounded.json");
    double x = Certificates.solve(problem, Options.builder().build(), certificate).x().get(0);
    Bound bound =
        Checker.examine(certificate, Premises.builder().lipschitz(2).build()).stationarity();
    assertThat(bound.value().orElseThrow())
        .isGreaterThan(2 * Math.abs(x - 0.3))
        .isGreaterThan(1e-3);
  }

  /** The doubles near the start are 0.125 apart, so the whole region has its value. */
  @Test
  void theDefaultErrorAllowsForPointsThatWereRounded() throws IOException {
    String text =
        """
        [objective]
        minimize = "pi + (x - 1e15)"
        [variables]
        x = { min = 1e15, max = "1e15 + 0.05", start = "1e15 + 0.05" }
        """;
    Path certificate = certify(text, "--arithmetic exact");
    isNotBelow(
        Checker.examine(certificate, Premises.builder().lipschitz(0).build()).stationarity(),
        0.05,
        0);
  }

  @Test
  void theGapOfAMaximizationAsksForConcavity() throws IOException {
    Path certificate =
        certify(SLANT.replace("2 x + y", "(x - 0.25)^2"), "--arithmetic exact --max-evaluations 1");
    assertThat(
            Run.of("verify", certificate, "--problem", folder.resolve("problem.toml"), "--convex")
                .out())
        .contains("(concave, if maximized), a feasible point is better by at most");
  }

  @Test
  void theCommandLeadsWithWhatIsProvedAboutThePoint() throws IOException {
    Path certificate = certify(SLANT, "--arithmetic exact");
    JsonNode json =
        Run.of("verify", certificate, "--lipschitz", 2, "--convex", "--json").exits(0).json();
    assertThat(json.get("summary").asText())
        .startsWith("Verified: the result is feasible")
        .contains("stationarity measure is at most");
    assertThat(json.get("stationarity_bound").asDouble()).isStrictlyBetween(0.0, 1e-5);
    assertThat(json.get("gap_bound").asDouble()).isStrictlyBetween(0.0, 1e-5);
    assertThat(json.get("cosine_measure").asDouble())
        .isCloseTo(Math.cos(Math.PI / 8), within(1e-9));
    JsonNode plain = Run.of("verify", certificate, "--json").exits(0).json();
    assertThat(plain.get("stationarity_bound").isNull()).isTrue();
    assertThat(plain.get("stationarity_reason").asText()).contains("Lipschitz");
    assertThat(Run.of("verify", certificate, "--lipschitz", 2).exits(0).out())
        .contains("cosine measure  0.924", "Lipschitz constant 2.0");
    Run.of("verify", certificate, "--lipschitz", -1).isRefused("not negative");
    Run.of("verify", certificate, "--lipschitz", "NaN").isRefused("finite");
    Run.of("verify", certificate, "--value-error", 1).isRefused("needs --lipschitz");
  }

  private Path certify(String text, String flags) throws IOException {
    return Samples.certify(folder, "problem.toml", text, "solve " + flags);
  }

  private Premises.Builder problem() {
    return Premises.builder().problem(folder.resolve("problem.toml"));
  }

  private static double stationarity(Path certificate, Premises premises) throws IOException {
    return Checker.examine(certificate, premises).stationarity().value().orElseThrow();
  }

  private static void isNotBelow(Bound bound, double truth, int seed) {
    bound
        .value()
        .ifPresent(
            value ->
                assertThat(value).as("seed %d", seed).isGreaterThanOrEqualTo(truth - ROUNDING));
  }
}
