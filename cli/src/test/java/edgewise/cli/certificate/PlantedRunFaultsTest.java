package edgewise.cli.certificate;

import static edgewise.cli.certificate.Forgery.change;
import static edgewise.cli.certificate.Forgery.is;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.number.Rational;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test plants one fault in a sound run's certificate, and mends the digest. */
class PlantedRunFaultsTest {
  private static final Rational TINY = Rational.of(3).pow(-80);
  private static final Predicate<ObjectNode> SUCCESS =
      is("iteration").and(r -> r.get("success").asBoolean());
  private static final Predicate<ObjectNode> FAILURE = is("iteration").and(SUCCESS.negate());

  private static Path exact;
  private static Path complete;
  private static Path floating;

  @BeforeAll
  static void solve(@TempDir Path folder) throws IOException {
    exact = Samples.pyramid(folder, "--arithmetic exact --search none");
    complete = Samples.pyramid(folder, "--arithmetic exact --complete");
    floating = Samples.pyramid(folder, "--search none");
  }

  @Test
  void resealingAloneChangesNoVerdict() throws IOException {
    for (Path sound : new Path[] {exact, complete, floating}) {
      assertThat(new Forgery(sound).verify().verified()).isTrue();
    }
  }

  @Test
  void aMissingRayMakesTheGeneratorsIncomplete() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.removeFirst("ray");
    assertThat(forgery.fails(Claim.COMPLETE_GENERATORS).reason()).contains("lacks 1 of its");
  }

  @Test
  void aMissingLineMakesTheGeneratorsIncomplete() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.removeFirst("line");
    forgery.removeFirst("return");
    assertThat(forgery.fails(Claim.COMPLETE_GENERATORS).reason()).contains("no basis");
  }

  @Test
  void aLineWithoutItsReturnSpansTooLittle() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.removeFirst("return");
    assertThat(forgery.fails(Claim.COMPLETE_GENERATORS).reason()).contains("one way only");
  }

  @Test
  void aGeneratorThatLeavesItsConeIsInfeasible() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.records.add(
        forgery.find(0, is("ray")), Forgery.record("{'type':'ray','vector':{'3':'1'}}"));
    assertThat(forgery.failsOnly(Claim.FEASIBLE_GENERATORS).reason()).contains("ray 1 of cone");
  }

  @Test
  void aFractionalGeneratorIsNotFromTheFiniteSet() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.records.add(
        forgery.find(0, is("ray")), Forgery.record("{'type':'ray','vector':{'2':'-1/3'}}"));
    assertThat(forgery.fails(Claim.FINITE_PATTERNS).reason()).contains("not integral");
  }

  @Test
  void anIterateThatIsMovedByATinyThirdIsOffTheLattice() throws IOException {
    Forgery forgery = new Forgery(exact);
    int at = forgery.find(0, SUCCESS);
    change(forgery.records.get(at).get("x"), "2", z -> z.subtract(TINY));
    change(forgery.records.get(at - 1).get("x"), "2", z -> z.subtract(TINY));
    assertThat(forgery.fails(Claim.LATTICE).iteration()).hasValue(forgery.iterationAt(at));
    forgery.fails(Claim.INTEGRAL_PATTERNS);
  }

  @Test
  void aTrialThatIsFinerThanTheDeclaredSubdivisionIsNoPattern() throws IOException {
    Forgery forgery = new Forgery(exact);
    ObjectNode trial = forgery.first("start").deepCopy().put("type", "trial");
    int subdivision = forgery.first("lattice").get("subdivision").asInt();
    change(trial.get("x"), "2", z -> z.subtract(Rational.ONE.scaleByPowerOfTwo(-subdivision)));
    forgery.records.add(forgery.find(0, is("trial")), trial);
    assertThat(forgery.verify().verified()).isTrue();
    change(trial.get("x"), "2", z -> z.add(Rational.ONE.scaleByPowerOfTwo(-subdivision - 1)));
    forgery.failsOnly(Claim.INTEGRAL_PATTERNS);
  }

  @Test
  void aPointOutsideByAHairIsInfeasible() throws IOException {
    Forgery forgery = new Forgery(exact);
    change(forgery.first("trial").get("x"), "3", w -> w.add(TINY));
    assertThat(forgery.fails(Claim.FEASIBLE_POINTS).reason()).contains("violates w.max");
  }

  @Test
  void aContractionBeforeTheLastPollPointIsEarly() throws IOException {
    Forgery forgery = new Forgery(exact);
    int at =
        forgery.find(
            forgery.find(0, SUCCESS), FAILURE.and(r -> !r.get("step").asText().equals("1")));
    while (is("trial").test(forgery.records.get(at - 2))) {
      forgery.records.remove(--at);
    }
    Finding finding = forgery.failsOnly(Claim.CONTRACTIONS);
    assertThat(finding.reason()).contains("not tried");
    assertThat(finding.iteration()).hasValue(forgery.iterationAt(at));
  }

  @Test
  void aContractionWithoutAPollIsEarly() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.records.get(forgery.find(0, FAILURE)).put("poll", "none");
    assertThat(forgery.failsOnly(Claim.CONTRACTIONS, Claim.RECURRING_POLLS).reason())
        .contains("without a failed poll");
  }

  @Test
  void aPollThatIgnoresABetterPointHasNotFailed() throws IOException {
    Forgery forgery = new Forgery(exact);
    int at = forgery.find(forgery.find(0, SUCCESS), FAILURE);
    forgery.records.get(at - 1).put("value", "-1");
    assertThat(forgery.failsOnly(Claim.CONTRACTIONS, Claim.RESULT).reason()).contains("improves");
  }

  @Test
  void aPollWithoutTheConeForRadiusZeroIsNotNested() throws IOException {
    Forgery forgery = new Forgery(exact);
    ArrayNode cones =
        (ArrayNode)
            forgery
                .records
                .get(forgery.find(0, FAILURE.and(r -> r.get("cones").size() > 1)))
                .get("cones");
    cones.remove(cones.size() - 1);
    forgery.fails(Claim.NESTED_CONES);
  }

  @Test
  void aWiderDeclaredRadiusAsksForMoreCones() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.first("search").put("nested_radius", "10");
    forgery.failsOnly(Claim.NESTED_CONES);
  }

  @Test
  void anAcceptedIncreaseIsNoDecrease() throws IOException {
    Forgery forgery = new Forgery(exact);
    int at = forgery.find(0, SUCCESS);
    forgery.records.get(at - 1).put("value", "1000");
    assertThat(forgery.fails(Claim.DECREASE).iteration()).hasValue(forgery.iterationAt(at));
  }

  @Test
  void aStepThatIsNoPowerOfTheFactorBreaksTheUpdateRules() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.first("search").put("contraction", "1/3");
    assertThat(forgery.fails(Claim.STEP_UPDATES).reason()).contains("no allowed power of 1/3");
  }

  @Test
  void aWrongMultiplierProvesNothing() throws IOException {
    failsWithAWrongWeight("redundant", Claim.REDUNDANCY);
    failsWithAWrongWeight("equalities", Claim.IMPLIED_EQUALITIES);
    failsWithAWrongWeight("bounded", Claim.COMPACT_LEVEL_SET);
  }

  private static void failsWithAWrongWeight(String type, Claim claim) throws IOException {
    Forgery forgery = new Forgery(exact);
    ObjectNode weights = (ObjectNode) forgery.first(type).get("weights");
    change(weights, weights.fieldNames().next(), TINY::add);
    forgery.failsOnly(claim);
  }

  @Test
  void aSideCannotProveItselfRedundant() throws IOException {
    Forgery forgery = new Forgery(exact);
    ObjectNode redundant = forgery.first("redundant");
    redundant.putObject("weights").put(redundant.get("side").asText(), "1");
    assertThat(forgery.failsOnly(Claim.REDUNDANCY).reason())
        .contains("cites a side that is dropped");
  }

  @Test
  void aChangedDigitInTheResultIsNoTrial() throws IOException {
    Forgery forgery = new Forgery(exact);
    change(forgery.first("result").get("x"), "0", TINY::add);
    forgery.failsOnly(Claim.RESULT);
  }

  @Test
  void recordsThatEndBeforeTheResultAreCutShort() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.records.subList(forgery.records.size() / 2, forgery.records.size()).clear();
    assertThat(forgery.failsOnly(Claim.INTACT).reason()).contains("cut short");
  }

  @Test
  void anOpportunisticPollDoesNotMeetHypothesis5() throws IOException {
    Forgery forgery = new Forgery(exact);
    forgery.first("search").put("reach", "2");
    forgery.failsOnly(Claim.COMPLETE_POLLING);
  }

  @Test
  void aStepBeyondTheDeclaredReachDoesNotMeetHypothesis4() throws IOException {
    Forgery forgery = new Forgery(complete);
    forgery.first("search").put("reach", "1/2");
    forgery.failsOnly(Claim.BOUNDED_PATTERNS);
  }

  @Test
  void aFloatingRunWithAMissingRayIsIncomplete() throws IOException {
    Forgery forgery = new Forgery(floating);
    forgery.removeFirst("ray");
    forgery.failsOnly(Claim.COMPLETE_GENERATORS);
  }

  @Test
  void aFloatingGeneratorThatLeavesItsConeIsInfeasible() throws IOException {
    Forgery forgery = new Forgery(floating);
    ObjectNode tilted = forgery.first("ray").deepCopy();
    ((ArrayNode) tilted.get("vector")).set(3, "1.0E-4");
    forgery.records.add(forgery.find(0, is("ray")), tilted);
    assertThat(forgery.failsOnly(Claim.FEASIBLE_GENERATORS).reason()).contains("1.0e-04");
  }

  @Test
  void aFloatingPointMayMissARowByThePromiseButNotABoundByOneBit() throws IOException {
    Forgery forgery = new Forgery(floating);
    ObjectNode trial = forgery.first("start").deepCopy().put("type", "trial");
    forgery.records.add(forgery.find(0, is("trial")), trial);
    ArrayNode x = (ArrayNode) trial.get("x");
    x.set(2, "1.000000001");
    assertThat(forgery.verify().finding(Claim.FEASIBLE_POINTS).orElseThrow().reason())
        .contains("worst relative violation 6.7e-10");
    x.set(2, "1.000000003");
    assertThat(forgery.failsOnly(Claim.FEASIBLE_POINTS).reason()).contains("east.max by 3.0e-09");
    x.set(2, "1.0").set(3, Double.toString(Math.nextUp(2.0)));
    assertThat(forgery.failsOnly(Claim.FEASIBLE_POINTS).reason()).contains("w.max");
  }

  @Test
  void aFloatingSuccessMustImproveByEnough() throws IOException {
    Forgery forgery = new Forgery(floating);
    forgery.records.get(forgery.find(0, SUCCESS)).put("decrease", "100.0");
    assertThat(forgery.failsOnly(Claim.DECREASE).reason()).contains("less than the decrease");
  }
}
