package edgewise.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    Claim.RECURRING_POLLS,
    Claim.RATIONAL_CONSTRAINTS
  };

  /** Hypotheses 4 and 5. */
  private static final Claim[] STRONG = {Claim.BOUNDED_PATTERNS, Claim.COMPLETE_POLLING};

  private static final String VALUES = "The recorded values are the objective's.";

  private Theorems() {}

  static void openClaims(Rules rules, Ledger ledger) {
    ledger.open(PATTERN_SEARCH);
    ledger.open(STRONG);
    if (rules.idleRounds().isEmpty()) {
      ledger.waive(
          "the run declares no limit on search steps between polls", Claim.RECURRING_POLLS);
    }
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
        scope.claimsFeasibilityAlone() ? List.of() : values(ledger));
  }

  static void conclude(Rules rules, boolean polled, long failures, Ledger ledger) {
    Optional<String> obstacle = obstacle(rules, polled, ledger);
    if (obstacle.isPresent()) {
      ledger.conclude(obstacle.get(), values(ledger));
    } else if (ledger.holds(STRONG)) {
      ledger.conclude(
          "The verdicts support Theorems 4.2 and 4.4 of Lewis and Torczon (2000): every limit point of the iterates is a constrained stationary point. They concern the limit of an endless run, not the point returned.",
          assumptions(failures, ledger, ", and the step tends to 0 (Hypothesis 6)"));
    } else {
      ledger.conclude(
          "The verdicts support Theorem 4.2 of Lewis and Torczon (2000): some limit point of the iterates is a constrained stationary point. It concerns the limit of an endless run, not the point returned.",
          assumptions(failures, ledger, ""));
    }
  }

  /** Why no theorem applies, if none does. */
  private static Optional<String> obstacle(Rules rules, boolean polled, Ledger ledger) {
    String none = ", so the verdicts support no theorem of Lewis and Torczon (2000).";
    if (!rules.exact()) {
      return Optional.of("This was a floating-point run. There is no lattice" + none);
    }
    if (!rules.nested()) {
      return Optional.of(
          "This was a generating set search. The theorems of Lewis and Torczon (2000) are about pattern search: solve with the method gps.");
    }
    if (!polled) {
      return Optional.of("No poll of this run tried a point" + none);
    }
    if (!ledger.holds(Claim.RECURRING_POLLS)) {
      return Optional.of("The run declares no rule that makes polls recur" + none);
    }
    return ledger.holds(PATTERN_SEARCH)
        ? Optional.empty()
        : Optional.of("Part of Hypothesis 0 was not checked" + none);
  }

  private static List<String> values(Ledger ledger) {
    return ledger.proves(Claim.VALUES) ? List.of() : List.of(VALUES);
  }

  private static List<String> assumptions(long failures, Ledger ledger, String limit) {
    List<String> assumptions = new ArrayList<>();
    if (!ledger.holds(Claim.COMPACT_LEVEL_SET)) {
      assumptions.add(
          "The feasible points that are no worse than the start form a compact set (Hypothesis 2).");
    }
    assumptions.add("The objective is continuously differentiable (Hypothesis 3).");
    assumptions.addAll(values(ledger));
    if (failures > 0) {
      assumptions.add(
          "The objective is worse than at the start where its evaluation failed (trials: "
              + failures
              + ").");
    }
    assumptions.add("The run goes on for ever by the same rules" + limit + ".");
    return assumptions;
  }
}
