package edgewise.cli.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.Edgewise;
import edgewise.checker.Checker;
import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.cli.Run;
import edgewise.io.certificate.Certificates;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCertificatesTest {
  private static final Options EXACT =
      Options.builder().arithmetic(Arithmetic.EXACT).stepTolerance(1e-4).build();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--search model",
        "--search none --minimal --contraction 2/3",
        "--workers 3 --backtrack",
        "--search none --max-evaluations 17",
        "--starts 3"
      })
  void anExactRunSupportsTheorem42(String flags) throws IOException {
    Verification verification =
        Checker.verify(Samples.pyramid(folder, "--arithmetic exact " + flags));
    assertThat(verification.findings(Verdict.FAILS)).isEmpty();
    assertThat(verification.findings(Verdict.NOT_CHECKED)).isEmpty();
    assertThat(claims(verification, Verdict.NOT_CLAIMED))
        .containsExactly(Claim.BOUNDED_PATTERNS, Claim.COMPLETE_POLLING);
    assertThat(verification.conclusion()).contains("Theorem 4.2");
  }

  @Test
  void completePollingSupportsTheorem44() throws IOException {
    Verification verification =
        Checker.verify(Samples.pyramid(folder, "--arithmetic exact --complete"));
    assertThat(verification.findings()).extracting(Finding::verdict).containsOnly(Verdict.HOLDS);
    assertThat(verification.conclusion()).contains("4.4");
    assertThat(String.join(" ", verification.assumptions()))
        .contains("Hypothesis 3", "recorded values", "Hypothesis 6")
        .doesNotContain("Hypothesis 2");
  }

  @Test
  void theResultLiesOnThePrintedLattice() throws IOException {
    Path certificate = folder.resolve("run.json");
    Result result = Certificates.solve(bowl(), EXACT, certificate);
    Verification.Lattice lattice = Checker.verify(certificate).lattices().get(0);
    for (int j = 0; j < 2; j++) {
      Rational offset =
          result.x().exact().orElseThrow().get(j).subtract(Rational.parse(lattice.origin().get(j)));
      Rational spacing =
          Rational.parse(lattice.mesh()).multiply(Rational.parse(lattice.scales().get(j)));
      assertThat(offset.isZero()).isFalse();
      assertThat(offset.divide(spacing).isInteger()).isTrue();
    }
  }

  @Test
  void aCertificateChangesNothingInTheRun() {
    Result certified = Certificates.solve(bowl(), EXACT, folder.resolve("run.json"));
    assertThat(certified).isEqualTo(Edgewise.solve(bowl(), EXACT));
  }

  @Test
  void anUnboundedRegionAndFailedEvaluationsRestOnTheUser() throws IOException {
    Problem problem =
        Problem.builder()
            .variable("x", 0, Double.POSITIVE_INFINITY)
            .maximize(x -> x[0] > 3.3 ? Double.NaN : x[0])
            .build();
    Certificates.solve(problem, EXACT, folder.resolve("run.json"));
    Verification verification = Checker.verify(folder.resolve("run.json"));
    assertThat(verification.verified()).isTrue();
    assertThat(claims(verification, Verdict.NOT_CHECKED)).containsExactly(Claim.COMPACT_LEVEL_SET);
    assertThat(String.join(" ", verification.assumptions()))
        .contains("Hypothesis 2", "evaluation failed");
  }

  @Test
  void anAdaptivePollSupportsNoTheorem() throws IOException {
    String atTheApex = Samples.PYRAMID.replace("z - 0.3", "z - 5");
    Verification verification =
        Checker.verify(
            Samples.certify(
                folder, "apex.toml", atTheApex, "solve --arithmetic exact --ray-limit 0"));
    assertThat(verification.verified()).isTrue();
    assertThat(claims(verification, Verdict.NOT_CHECKED))
        .containsExactly(Claim.NESTED_CONES, Claim.CONTRACTIONS);
    assertThat(verification.finding(Claim.CONTRACTIONS).orElseThrow().reason())
        .contains("adaptive");
    assertThat(verification.conclusion()).contains("no theorem");
  }

  @Test
  void anExactGeneratingSetSearchHasALatticeButNoNestedCones() throws IOException {
    Verification verification =
        Checker.verify(Samples.pyramid(folder, "--arithmetic exact --method gss"));
    assertThat(claims(verification, Verdict.HOLDS)).contains(Claim.LATTICE, Claim.DECREASE);
    assertThat(claims(verification, Verdict.NOT_CHECKED)).containsExactly(Claim.CONTRACTIONS);
    assertThat(claims(verification, Verdict.NOT_CLAIMED)).contains(Claim.NESTED_CONES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--arithmetic float", "--arithmetic checked --search none", "--method gps"})
  void aFloatingRunIsAuditedAndHasNoLattice(String flags) throws IOException {
    Verification verification = Checker.verify(Samples.pyramid(folder, flags));
    assertThat(verification.verified()).isTrue();
    assertThat(claims(verification, Verdict.HOLDS))
        .contains(Claim.FEASIBLE_POINTS, Claim.COMPLETE_GENERATORS, Claim.DECREASE);
    assertThat(verification.lattices()).isEmpty();
    assertThat(verification.conclusion()).contains("no lattice", "no theorem");
  }

  @Test
  void anAlmostFeasibleRegionIsEmptyExactlyAndWidenedInFloatingPoint() throws IOException {
    String input = Samples.PYRAMID.replace("w >= 2", "w >= 2.000000000001");
    Verification exact =
        Checker.verify(Samples.certify(folder, "p.toml", input, "solve --arithmetic exact"));
    assertThat(claims(exact, Verdict.HOLDS))
        .containsExactly(Claim.INTACT, Claim.INFEASIBILITY, Claim.IRREDUCIBILITY);
    Verification floating = Checker.verify(Samples.certify(folder, "p.toml", input, "solve"));
    assertThat(floating.verified()).isTrue();
    assertThat(floating.finding(Claim.FEASIBLE_POINTS).orElseThrow().reason()).contains("e-13");
  }

  @Test
  void aPollPointThatStrictFeasibilityWithholdsIsNoFault() throws IOException {
    String input =
        "objective.minimize = 'x^2'\nvariables.x = { start = 0, scale = 1 }\nconstraints.cap = '0.1 x <= 0.1'";
    Path certificate =
        Samples.certify(folder, "p.toml", input, "solve --arithmetic exact --search none --strict");
    Verification verification = Checker.verify(certificate);
    assertThat(verification.verified()).isTrue();
    assertThat(verification.finding(Claim.CONTRACTIONS).orElseThrow().reason()).contains("strict");
  }

  @Test
  void aFloatingAdaptivePollIsReportedToo() throws IOException {
    String atTheApex = Samples.PYRAMID.replace("z - 0.3", "z - 5");
    Path certificate = Samples.certify(folder, "apex.toml", atTheApex, "solve --ray-limit 0");
    assertThat(
            Checker.verify(certificate).finding(Claim.COMPLETE_GENERATORS).orElseThrow().reason())
        .contains("adaptive");
  }

  @Test
  void aRunThatDropsARoundedEqualityVerifies() throws IOException {
    String input =
        Samples.PYRAMID + "a = 'x + y / 3 + z = 0.5'\nb = 'x + 0.333333333333 y + z = 0.5'\n";
    Path certificate = Samples.certify(folder, "p.toml", input, "solve");
    assertThat(Checker.verify(certificate).findings(Verdict.FAILS)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"float", "exact"})
  void aRunThatAdoptsAJournalsBestPointVerifies(String arithmetic) throws IOException {
    String flags =
        "--max-evaluations 14 --arithmetic %s --journal %s"
            .formatted(arithmetic, folder.resolve("j"));
    Samples.pyramid(folder, flags);
    Path certificate = Samples.pyramid(folder, flags + " --search none");
    assertThat(Checker.verify(certificate).findings(Verdict.FAILS)).isEmpty();
  }

  @Test
  void aRunThatWasCutShortCannotBeCalledConverged() throws IOException {
    Forgery forgery =
        new Forgery(Samples.pyramid(folder, "--arithmetic exact --max-evaluations 7"));
    forgery.first("result").put("status", "converged");
    assertThat(forgery.failsOnly(Claim.RESULT).reason()).contains("called converged");
  }

  @Test
  void verifyListsWhatWasNotClaimedApart() throws IOException {
    Path certificate = Samples.pyramid(folder, "--arithmetic exact");
    JsonNode json = Run.of("verify", certificate, "--json").exits(0).json();
    assertThat(json.get("verified").asBoolean()).isTrue();
    assertThat(json.get("findings").findValuesAsText("verdict")).containsOnly("holds");
    assertThat(json.get("not_claimed").findValuesAsText("claim"))
        .containsExactly("bounded-patterns", "complete-polling");
    assertThat(json.get("summary").asText()).endsWith("claims hold, 2 not claimed.");
    assertThat(Run.of("verify", certificate).exits(0).out())
        .contains("Verified: ", "origin  (0, 0, 1, 2)", "Theorem 4.2", "What rests on you");
  }

  @Test
  void onlyACertificateIsEverReplaced() throws IOException {
    Path certificate = Samples.pyramid(folder, "--search none");
    Path problem = folder.resolve("pyramid.toml");
    Run.of("solve", problem, "--certificate", certificate).exits(0);
    Path notes = Files.writeString(folder.resolve("notes.txt"), "a week of work");
    Run.of("solve", problem, "--certificate", notes).isRefused("notes.txt", "will not replace");
    Run.of("solve", problem, "--certificate", folder.resolve("no/run.json")).isRefused("run.json");
    assertThat(notes).hasContent("a week of work");
  }

  private static Problem bowl() {
    return Problem.builder()
        .variable("x", -1, 2)
        .variable("y", -1, 2)
        .constraint("cut", new double[] {0.3, 0.7}, -1, 0.4)
        .minimize(x -> Math.exp(x[0]) - 3 * x[0] + (x[1] - 1) * (x[1] - 1))
        .build();
  }

  private static List<Claim> claims(Verification verification, Verdict verdict) {
    return verification.findings(verdict).stream().map(Finding::claim).toList();
  }
}
