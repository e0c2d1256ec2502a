package edgewise.cli.certificate;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.Checker;
import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Premises;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates held against problem files. */
class ProblemCertificatesTest {
  private static final String PROBLEM =
      """
      [objective]
      minimize = "exp(d) - 2 x + (y - 0.3)^2 + 1"
      [define]
      d = "x - 0.1"
      [variables]
      x = { min = 0.1, max = "1/3 + 1", scale = 1 }
      y = { min = -1e30, max = 1_000.5, start = 0 }
      [constraints]
      cap = "-pi <= d + 3 y <= 1"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--arithmetic exact",
        "--digits 5 --max-evaluations 30",
        "--digits 30 --max-evaluations 30"
      })
  void aRunIsAboutItsOwnProblem(String flags) throws IOException {
    Verification verification = against(certify(PROBLEM, flags), PROBLEM);
    assertThat(verification.findings(Verdict.HOLDS))
        .extracting(Finding::claim)
        .contains(Claim.PROBLEM, Claim.VALUES);
    assertThat(verification.assumptions()).noneMatch(text -> text.contains("recorded values"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<= 1; <= 1.00000000000000000001; PROBLEM; lacks the problem's constraint cap",
        "-pi <= d; d; PROBLEM; lacks the certificate's constraint cap.min",
        "min = 0.1; min = 0.10000000000000001; PROBLEM; x.min",
        "y = {; z = {; PROBLEM; other variables",
        "minimize; maximize; PROBLEM; maximizes",
        "scale = 1; step = 0.1; PROBLEM; other integer variables or steps",
        "^2 + 1; ^2 + 1.000000000001; VALUES; where the formula gives"
      })
  void anyChangeOfTheProblemIsFound(String old, String changed, Claim claim, String reason)
      throws IOException {
    Path certificate = certify(PROBLEM, "--max-evaluations 5");
    Finding finding =
        against(certificate, PROBLEM.replace(old, changed)).finding(claim).orElseThrow();
    assertThat(finding.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(finding.reason()).contains(reason);
  }

  @Test
  void namesFactorsAndEncodingsMakeNoDifference() throws IOException {
    Path certificate = certify(PROBLEM, "--max-evaluations 5");
    String same =
        PROBLEM
            .replace("cap = \"-pi <= d + 3 y <= 1\"", "b = '2 ≥ 2 d + 6 y'\r\na = 'π ≥ −d − 3y'")
            .replace("exp(d)", "ex\u200Bp(d)\u00A0")
            .replace("scale = 1", "scale = 'log'");
    Path file =
        Files.writeString(folder.resolve("same.toml"), "```toml\n" + same + "```\n", UTF_16);
    Run.of("verify", certificate, "--problem", file).exits(0);
  }

  @Test
  void aFailureCannotHideAValue() throws IOException {
    Forgery forgery = new Forgery(certify(PROBLEM, "--max-evaluations 20"));
    forgery.first("probe").remove("value");
    Path forged = Files.write(folder.resolve("forged.json"), forgery.sealed());
    assertThat(against(forged, PROBLEM).finding(Claim.VALUES).orElseThrow().reason())
        .contains("records a failure");
  }

  @Test
  void residualsAreSquaredAndSummed() throws IOException {
    String fit =
        PROBLEM.replaceFirst("minimize = .*", "residuals = ['d - 1', 'x * y - 0.3', 'sin(y)']");
    assertThat(verdict(against(certify(fit, ""), fit), Claim.VALUES)).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void whatTheCheckerCannotReadIsNotChecked() throws IOException {
    Files.writeString(folder.resolve("rows.csv"), "name,x,y,max\nsum,1,1,1\n");
    String imports = PROBLEM + "[import]\nconstraints = 'rows.csv'\n";
    Path certificate = certify(imports, "--max-evaluations 5");
    assertThat(verdict(against(certificate, imports), Claim.PROBLEM))
        .isEqualTo(Verdict.NOT_CHECKED);
    String program =
        imports
            .replace("minimize", "command = ['simulate']\noutputs = ['cost']\nminimize")
            .replace("[define]", "[define]\nnet = 'cost - x'");
    assertThat(verdict(against(certificate, program), Claim.VALUES)).isEqualTo(Verdict.NOT_CHECKED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'x * x <= 0.25'", "{ rule = 'x * x <= 0.25', hard = true }", "'x * x <= -1'"})
  void aRunWithNonlinearConstraintsClaimsFeasibilityAlone(String rule) throws IOException {
    String text = PROBLEM + "[nonlinear]\nround = " + rule;
    Verification verification = against(certify(text, "--max-evaluations 60"), text);
    assertThat(verification.findings(Verdict.FAILS)).isEmpty();
    assertThat(verdict(verification, Claim.RESULT)).isEqualTo(Verdict.NOT_CLAIMED);
    assertThat(verdict(verification, Claim.PROBLEM)).isEqualTo(Verdict.NOT_CHECKED);
    assertThat(verdict(against(certify(PROBLEM, "--max-evaluations 5"), text), Claim.PROBLEM))
        .isEqualTo(Verdict.FAILS);
  }

  @ParameterizedTest
  @CsvSource({
    "'', --noise random",
    "'', --workers 2 --async",
    "'nonlinear.round = \"x * x <= 1\"', ''"
  })
  void anEmptyRegionIsProvedEmptyWhateverTheRunWouldClaim(String line, String flags)
      throws IOException {
    String text = line + "\n" + PROBLEM + "far = 'x >= 2'";
    assertThat(verdict(against(certify(text, flags), text), Claim.INFEASIBILITY))
        .isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale = 1", "step = 0.5"})
  void anImportedFileMayMakeAVariableAnInteger(String key) throws IOException {
    Files.writeString(
        folder.resolve("whole.mps"),
        """
        NAME whole
        ROWS
         N cost
         L sum
        COLUMNS
         MARKER 'MARKER' 'INTORG'
         x sum 1
         MARKER 'MARKER' 'INTEND'
        RHS
         rhs sum 5
        ENDATA
        """);
    String text = PROBLEM.replace("scale = 1", key) + "[import]\nconstraints = 'whole.mps'\n";
    Path certificate = certify(text, "--max-evaluations 5");
    assertThat(verdict(against(certificate, text), Claim.PROBLEM)).isEqualTo(Verdict.NOT_CHECKED);
    assertThat(verdict(against(certificate, text.replace(key, "step = 2")), Claim.PROBLEM))
        .isEqualTo(Verdict.FAILS);
  }

  @Test
  void aGridWithoutAFeasiblePointIsNotProvedEmpty() throws IOException {
    String text = PROBLEM.replace("scale = 1", "integer = true") + "odd = '2 x = 1'";
    Verification verification = against(certify(text, ""), text);
    assertThat(verdict(verification, Claim.INFEASIBILITY)).isEqualTo(Verdict.NOT_CHECKED);
    assertThat(verification.conclusion()).contains("not proved");
  }

  @Test
  void anAsynchronousRunIsBoundedWithinItsImpliedEqualities() throws IOException {
    Path certificate = Samples.pyramid(folder, "--arithmetic exact --workers 2 --async");
    Premises premises = Premises.builder().lipschitz(2).build();
    assertThat(Checker.examine(certificate, premises).stationarity().value().orElseThrow())
        .isLessThan(0.1);
  }

  @Test
  void anImportedEvaluationNeedNotBeTheFormulas() throws IOException {
    Path certificate = certify(PROBLEM.replace("^2 + 1", "^2"), "--max-evaluations 5");
    String imports = PROBLEM + "[import]\nevaluations = 'earlier.csv'\n";
    assertThat(against(certificate, imports).finding(Claim.VALUES).orElseThrow())
        .matches(
            finding ->
                finding.verdict() == Verdict.NOT_CHECKED && finding.reason().contains("imported"));
  }

  @Test
  void aFaultyProblemFileIsRefusedWithItsLine() throws IOException {
    Path certificate = certify(PROBLEM, "--max-evaluations 5");
    Path file = Files.writeString(folder.resolve("bad.toml"), PROBLEM.replace("3 y", "3 w"));
    Run.of("verify", certificate, "--problem", file)
        .isRefused("bad.toml", "line 9", "unknown name 'w'");
    Run.of("verify", certificate, "--problem", certificate).isRefused("not a TOML problem file");
    Run.of("verify", certificate, "--problem", folder.resolve("none.toml")).isRefused("none.toml");
  }

  private Path certify(String text, String flags) throws IOException {
    return Samples.certify(folder, "problem.toml", text, "solve " + flags);
  }

  private Verification against(Path certificate, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("other.toml"), text);
    return Checker.examine(certificate, Premises.builder().problem(file).build()).verification();
  }

  private static Verdict verdict(Verification verification, Claim claim) {
    return verification.finding(claim).orElseThrow().verdict();
  }
}
