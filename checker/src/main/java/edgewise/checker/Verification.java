package edgewise.checker;

import java.util.List;
import java.util.Optional;

/**
 * All that the checker found.
 *
 * @param findings one for each claim that concerns this kind of certificate, in the claims' order
 * @param lattices one for each search of an exact run; a run has several after restarts
 * @param conclusion what the verdicts support, in a sentence or two
 * @param assumptions what no certificate can show, and so rests on the user
 */
public record Verification(
    List<Finding> findings, List<Lattice> lattices, String conclusion, List<String> assumptions) {
  /** Copies the lists. */
  public Verification {
    findings = List.copyOf(findings);
    lattices = List.copyOf(lattices);
    assumptions = List.copyOf(assumptions);
  }

  /** Tells whether no claim fails. Some may not have been checked. */
  public boolean verified() {
    return findings(Verdict.FAILS).isEmpty();
  }

  /** Returns the findings with one verdict. */
  public List<Finding> findings(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).toList();
  }

  /** Returns the finding on a claim, if the claim concerns this kind of certificate. */
  public Optional<Finding> finding(Claim claim) {
    return findings.stream().filter(finding -> finding.claim() == claim).findFirst();
  }

  /**
   * The points origin + mesh &middot; diag(scales) z for whole vectors z: equation (5.1) of Lewis
   * and Torczon (2000). All numbers are exact, written as p/q or as whole numbers.
   *
   * @param origin the start of the search
   * @param scales one for each variable
   * @param mesh the spacing
   * @param factors the mesh as the theorem's product: the first step, the powers of the contraction
   *     factor's two terms, and the power of two that makes the patterns integral
   */
  public record Lattice(List<String> origin, List<String> scales, String mesh, String factors) {
    /** Copies the lists. */
    public Lattice {
      origin = List.copyOf(origin);
      scales = List.copyOf(scales);
    }
  }
}
