package edgewise.checker;

import org.jspecify.annotations.Nullable;

/**
 * The rules of one or more searches, and what depends on their scales.
 *
 * @param patterns present in an exact run
 */
record Setup(Rules rules, Cones cones, @Nullable Patterns patterns) {
  /** Reads the lattice that follows an exact run's rules. */
  static Setup read(
      Rules rules, Region searched, RegionProofs proofs, Records records, Ledger ledger) {
    Theorems.openClaims(rules, ledger);
    Cones cones = new Cones(searched, rules, proofs, ledger);
    return new Setup(
        rules, cones, rules.exact() ? new Patterns(searched, rules, cones, records, ledger) : null);
  }
}
