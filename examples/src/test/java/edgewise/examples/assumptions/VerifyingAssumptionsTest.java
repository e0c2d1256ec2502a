package edgewise.examples.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.run.Options;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyingAssumptionsTest {
  @TempDir Path folder;

  @Test
  void aFloatingRunPassesItsAuditButHasNoLattice() throws IOException {
    Verification audit = verify(VerifyingAssumptions.FLOATING);
    assertThat(audit.lattices()).isEmpty();
    assertThat(audit.conclusion()).contains("no theorem");
  }

  @Test
  void anExactRunSupportsTheWeakTheorem() throws IOException {
    Verification audit = verify(VerifyingAssumptions.EXACT);
    assertThat(audit.conclusion()).contains("Theorem 4.2");
    assertThat(audit.findings(Verdict.NOT_CLAIMED))
        .extracting(Finding::claim)
        .containsExactly(Claim.BOUNDED_PATTERNS, Claim.COMPLETE_POLLING);
  }

  @Test
  void completePollsSupportTheStrongOneToo() throws IOException {
    Verification audit = verify(VerifyingAssumptions.COMPLETE);
    assertThat(audit.findings()).extracting(Finding::verdict).containsOnly(Verdict.HOLDS);
    assertThat(audit.conclusion()).contains("Theorems 4.2 and 4.4");
  }

  private Verification verify(Options options) throws IOException {
    Verification audit = VerifyingAssumptions.verify(options, folder.resolve("run.json"));
    assertThat(audit.verified()).isTrue();
    return audit;
  }
}
