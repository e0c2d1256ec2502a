package edgewise.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which hypotheses of Lewis and Torczon (2000) a run claims, and what follows from the verdicts.
 */
final class Theorems {
  /** Hypotheses 0 and 1, with the facts about the region that they rest on. */
  private static final Claim[] PATTERN_SEARCH = {
    Claim.FEASIBLE_POINTS,
    Claim.LATTICE,
    Claim.INTEGRAL_PATTERNS,
    Claim.FINITE_PATTERNS,
    Claim.FEASIBLE_GENERATORS,
    Claim.COMPLETE_GENERATORS,
    Claim.NESTED_CONES,
    Claim.STEP_UPDATES,
    Claim.CONTRACTIONS,
    Claim.DECREASE,
    Claim.SINGLE_VALUES,
    Claim.RATIONAL_CONSTRAINTS
  };

  /** Hypotheses 4 and 5. */
  private static final Claim[] STRONG = {Claim.BOUNDED_PATTERNS, Claim.COMPLETE_POLLING};

  private static final String VALUES = "The recorded values are the objective's.";

  private Theorems() {}

  static void openClaims(Rules rules, Ledger ledger) {
    ledger.open(PATTERN_SEARCH);
    ledger.open(STRONG);
    if (!rules.exact()) {
      String reason = "floating point has no lattice";
      ledger.waive(
          reason,
          Claim.LATTICE,
          Claim.INTEGRAL_PATTERNS,
          Claim.FINITE_PATTERNS,
          Claim.NESTED_CONES,
          Claim.COMPACT_LEVEL_SET);
      ledger.waive(reason, STRONG);
      ledger.skip(Claim.CONTRACTIONS, "rounded trial points cannot show that a poll was whole");
    } else if (!rules.nested()) {
      String reason = "generating set search polls one cone, and asks for sufficient decrease";
      ledger.waive(reason, Claim.NESTED_CONES);
      ledger.waive(reason, STRONG);
      ledger.skip(Claim.CONTRACTIONS, "its working sets have no declared radius to be held to");
    } else if (rules.reach() == null) {
      ledger.waive("it needs complete polling, without search steps", STRONG);
    }
  }

  /** Concludes a run that declared a narrower scope. */
  static void disclaim(Scope scope, Ledger ledger) {
    Stream.of(PATTERN_SEARCH, STRONG, new Claim[] {Claim.COMPACT_LEVEL_SET})
        .flatMap(Stream::of)
        .filter(claim -> claim != Claim.FEASIBLE_POINTS && claim != Claim.SINGLE_VALUES)
        .forEach(claim -> ledger.withdraw(claim));
    if (scope == Scope.RANDOM_VALUES) {
      ledger.waive(scope.reason(), Claim.SINGLE_VALUES);
    }
    String claims =
        scope.claimsFeasibilityAlone()
            ? "only that every point meets the linear constraints"
            : "only that every point is feasible and that the result is the best of them";
    ledger.conclude(
        "The run claims %s, since %s.".formatted(claims, scope.reason()),
        scope.claimsFeasibilityAlone() ? List.of() : List.of(VALUES));
  }

  static void conclude(Rules rules, List<SearchAudit> searches, long failures, Ledger ledger) {
    if (!rules.exact()) {
      ledger.conclude(
          "This was a floating-point run. There is no lattice, so the audit supports no theorem of Lewis and Torczon (2000).",
          List.of(VALUES));
    } else if (!rules.nested()) {
      ledger.conclude(
          "This was a generating set search. The theorems of Lewis and Torczon (2000) are about pattern search: solve with the method gps.",
          List.of(VALUES));
    } else if (!ledger.holds(PATTERN_SEARCH)) {
      ledger.conclude(
          "Part of Hypothesis 0 was not checked, so the verdicts support no theorem of Lewis and Torczon (2000).",
          List.of(VALUES));
    } else if (searches.stream().noneMatch(SearchAudit::hasPolled)) {
      ledger.conclude(
          "The run ended before its first poll, so no theorem of Lewis and Torczon (2000) says anything about it.",
          List.of(VALUES));
    } else if (ledger.holds(STRONG)) {
      ledger.conclude(
          "The verdicts support Theorems 4.2 and 4.4 of Lewis and Torczon (2000): every limit point of the iterates is a constrained stationary point.",
          assumptions(failures, ledger, ", and the step tends to 0 (Hypothesis 6)"));
    } else {
      ledger.conclude(
          "The verdicts support Theorem 4.2 of Lewis and Torczon (2000): some limit point of the iterates is a constrained stationary point.",
          assumptions(failures, ledger, ""));
    }
  }

  private static List<String> assumptions(long failures, Ledger ledger, String limit) {
    List<String> assumptions = new ArrayList<>();
    if (!ledger.holds(Claim.COMPACT_LEVEL_SET)) {
      assumptions.add(
          "The feasible points that are no worse than the start form a compact set (Hypothesis 2).");
    }
    assumptions.add("The objective is continuously differentiable (Hypothesis 3).");
    assumptions.add(VALUES);
    if (failures > 0) {
      assumptions.add(
          "The objective is worse than at the start where its evaluation failed (trials: "
              + failures
              + ").");
    }
    assumptions.add(
        "The limit is that of a run that goes on for ever by the same rules"
            + limit
            + ". A finite run does not show how near it is.");
    return assumptions;
  }
}
