package edgewise.cli.certificate;

import static edgewise.cli.certificate.Forgery.change;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.checker.Checker;
import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.io.certificate.Certificates;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Sense;
import edgewise.program.Program;
import edgewise.program.QuadraticFunction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCertificatesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  @Test
  void solveWritesAnExactCertificateEvenByDefault() throws IOException {
    Forgery forgery = new Forgery(Samples.certify(folder, "plan.mps", Samples.PLAN, "solve"));
    assertThat(forgery.first("optimal").get("value").asText()).isEqualTo("-14/3");
    assertThat(forgery.verify().findings())
        .extracting(Finding::verdict)
        .containsOnly(Verdict.HOLDS);
    assertThat(forgery.verify().conclusion()).contains("global optimum");
  }

  @Test
  void aFloatingOptimumHasNoCertificate() {
    Program program = plan().maximize(1, 2).build();
    assertThatThrownBy(() -> Certificates.write(program, program.solve(), folder.resolve("c.json")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void everyVerdictOnRandomProgramsVerifies() throws IOException {
    Random random = new Random(7);
    Set<Claim> proved = EnumSet.noneOf(Claim.class);
    for (int round = 0; round < 150; round++) {
      Program program = randomProgram(random);
      Verification verification = Checker.verify(certify(program));
      assertThat(verification.findings(Verdict.FAILS)).as("%s", program).isEmpty();
      verification.findings(Verdict.HOLDS).forEach(finding -> proved.add(finding.claim()));
    }
    assertThat(proved)
        .contains(Claim.OPTIMALITY, Claim.CONVEXITY, Claim.INFEASIBILITY, Claim.UNBOUNDEDNESS);
  }

  @Test
  void aWrongMultiplierDoesNotGiveTheGradient() throws IOException {
    Forgery forgery = new Forgery(certify(plan().maximize(1, 2).build()));
    change(forgery.first("optimal").get("weights"), "5", Rational.of(1, 1_000_000_007)::add);
    assertThat(forgery.failsOnly(Claim.OPTIMALITY).reason()).contains("gradient");
  }

  @Test
  void multipliersOnLooseSidesProveNothing() throws IOException {
    Forgery forgery = new Forgery(certify(plan().maximize(1, 2).build()));
    JsonNode weights = forgery.first("optimal").get("weights");
    change(weights, "2", Rational.ONE::add);
    change(weights, "3", Rational.ONE::add);
    assertThat(forgery.failsOnly(Claim.OPTIMALITY).reason()).contains("y.min");
  }

  @Test
  void negativeMultipliersDoNotTurnAMaximumIntoAMinimum() throws IOException {
    Forgery forgery = new Forgery(certify(plan().maximize(1, 2).build()));
    forgery.first("objective").put("sense", "minimize");
    JsonNode weights = forgery.first("optimal").get("weights");
    weights.fieldNames().forEachRemaining(side -> change(weights, side, Rational::negate));
    assertThat(forgery.failsOnly(Claim.OPTIMALITY).reason()).contains("negative");
  }

  @Test
  void aChangedDigitInTheValueIsFound() throws IOException {
    Forgery forgery = new Forgery(certify(plan().maximize(1, 2).build()));
    forgery.first("optimal").put("value", "13/3");
    forgery.failsOnly(Claim.RESULT);
  }

  @Test
  void aStationaryPointOfAnIndefiniteProgramIsNotGlobal() throws IOException {
    Forgery forgery =
        new Forgery(
            certify(plan().minimize(new double[] {1, 1}, new double[][] {{1, 2}, {2, 1}}).build()));
    assertThat(forgery.verify().conclusion()).contains("may be no optimum");
    forgery.first("optimal").put("global", true);
    forgery.failsOnly(Claim.CONVEXITY);
  }

  @Test
  void aWrongFarkasMultiplierGivesNoContradiction() throws IOException {
    Forgery forgery =
        new Forgery(certify(plan().constraint("far", new double[] {1, 1}, 7, NONE).build()));
    change(forgery.first("infeasible").get("weights"), "6", Rational.of(1, 1000)::add);
    forgery.failsOnly(Claim.INFEASIBILITY);
  }

  @Test
  void aRayMustStayFeasibleAndImprove() throws IOException {
    Forgery forgery =
        new Forgery(
            certify(
                Program.builder()
                    .variable("x", 0, NONE)
                    .variable("y", 0, NONE)
                    .maximize(1, 0)
                    .build()));
    forgery.first("unbounded").putArray("ray").add("1").add("-1");
    assertThat(forgery.failsOnly(Claim.UNBOUNDEDNESS).reason()).contains("y.min");
    forgery.first("unbounded").putArray("ray").add("0").add("1");
    assertThat(forgery.failsOnly(Claim.UNBOUNDEDNESS).reason()).contains("bounded along");
  }

  @Test
  void aSoftRowsMultiplierCannotExceedItsPenalty() throws IOException {
    Forgery forgery = new Forgery(certify(plan().maximize(0, 30).build()));
    forgery.first("objective").put("soft", true);
    assertThat(forgery.failsOnly(Claim.OPTIMALITY).reason()).contains("sum.max");
  }

  private Path certify(Program program) {
    Path certificate = folder.resolve("program.json");
    Certificates.write(program, program.solve(Arithmetic.EXACT), certificate);
    return certificate;
  }

  private static Program.Builder plan() {
    return Program.builder()
        .variable("x", 0, 4)
        .variable("y", 0, 4)
        .constraint("sum", new double[] {1, 3}, 0, 5);
  }

  private static Program randomProgram(Random random) {
    Program.Builder builder = Program.builder();
    for (int j = 0; j < 3; j++) {
      builder.variable("x" + j, -1, random.nextBoolean() ? 2 : NONE);
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      double min = random.nextInt(9) - 4;
      builder.constraint(
          "row" + i, small(random), min, random.nextBoolean() ? min + random.nextInt(2) : NONE);
    }
    double[] d = random.nextBoolean() ? small(random) : new double[3];
    double[][] hessian = {{d[0], d[1], 0}, {d[1], d[2], 0}, {0, 0, 0}};
    Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
    Program program =
        builder.objective(sense, QuadraticFunction.of(small(random), hessian)).build();
    return random.nextInt(3) == 0
        ? program.withSoftRows(Rational.of(random.nextInt(3), 2))
        : program;
  }

  private static double[] small(Random random) {
    return random.ints(3, -2, 3).asDoubleStream().toArray();
  }
}
