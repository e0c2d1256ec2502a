package edgewise.cli.certificate;

import static edgewise.cli.certificate.Forgery.change;
import static edgewise.cli.certificate.Forgery.is;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.cli.Run;
import edgewise.number.Rational;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisCertificatesTest {
  @TempDir Path folder;

  @Test
  void everyVerdictOfAnAnalysisIsProved() throws IOException {
    assertThat(analyze(Samples.PYRAMID).verify().findings(Verdict.HOLDS))
        .extracting(Finding::claim)
        .containsExactly(
            Claim.INTACT,
            Claim.FEASIBLE_POINTS,
            Claim.IMPLIED_EQUALITIES,
            Claim.REDUNDANCY,
            Claim.BOUNDEDNESS,
            Claim.DIMENSION,
            Claim.NECESSITY);
  }

  @Test
  void anUnboundedRegionHasARay() throws IOException {
    Forgery forgery = analyze(Samples.PYRAMID.replace("min = 0, ", ""));
    assertThat(forgery.verify().findings(Verdict.HOLDS))
        .extracting(Finding::claim)
        .contains(Claim.UNBOUNDEDNESS);
    forgery.first("unbounded").putObject("ray").put("2", "1");
    forgery.failsOnly(Claim.UNBOUNDEDNESS);
  }

  @Test
  void aBoundednessProofMustHoldEveryDirection() throws IOException {
    Forgery forgery = analyze(Samples.PYRAMID);
    forgery.first("bounded").set("weights", forgery.first("equalities").get("weights"));
    assertThat(forgery.failsOnly(Claim.BOUNDEDNESS).reason()).contains("direction free");
  }

  @Test
  void anOverlookedEqualityMakesTheDimensionWrong() throws IOException {
    Forgery forgery = analyze(Samples.PYRAMID);
    forgery.removeFirst("equalities");
    forgery.first("interior").put("dimension", 4);
    assertThat(forgery.failsOnly(Claim.DIMENSION).reason()).contains("w.max");
  }

  @Test
  void twoDuplicatesCannotBothGo() throws IOException {
    Forgery forgery = analyze(Samples.PYRAMID + "again = \"z + x <= 1\"\n");
    forgery.records.removeIf(is("necessary"));
    forgery.records.add(Forgery.record("{'type':'redundant','side':9,'weights':{'21':'1'}}"));
    assertThat(forgery.failsOnly(Claim.REDUNDANCY).reason()).contains("east.max");
  }

  @Test
  void aPointInsideShowsNoNecessity() throws IOException {
    Forgery forgery = analyze(Samples.PYRAMID);
    forgery.first("necessary").set("x", forgery.first("interior").get("x"));
    forgery.failsOnly(Claim.NECESSITY);
  }

  @Test
  void aConflictWithSidesToSpareIsNotIrreducible() throws IOException {
    Forgery forgery = analyze(Samples.PYRAMID.replace("w >= 2", "w >= 30"));
    assertThat(forgery.verify().verified()).isTrue();
    change(forgery.first("infeasible").get("weights"), "9", Rational.of(1, 1000)::add);
    change(forgery.first("infeasible").get("weights"), "11", Rational.of(1, 1000)::add);
    change(forgery.first("infeasible").get("weights"), "4", Rational.of(2, 1000)::add);
    forgery.failsOnly(Claim.IRREDUCIBILITY);
  }

  @Test
  void samplingHasNoCertificate() throws IOException {
    analyze(Samples.PYRAMID);
    Run.of(
            "analyze",
            folder.resolve("region.toml"),
            "--method",
            "sampling",
            "--certificate",
            folder.resolve("c.json"))
        .isRefused("proves nothing");
  }

  private Forgery analyze(String problem) throws IOException {
    return new Forgery(Samples.certify(folder, "region.toml", problem, "analyze"));
  }
}
