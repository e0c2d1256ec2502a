package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A run that has been read to its end.
 *
 * @param searched the region as searched
 * @param result null if no evaluation gave a value
 * @param scope null for a direct search
 * @param lastPoll the last one around the result, or else the run's last
 */
record RunOutcome(
    Region searched,
    RegionProofs proofs,
    Evaluations evaluations,
    @Nullable Trial result,
    @Nullable Scope scope,
    @Nullable Iteration lastPoll) {

  /** Says what is proved about the result, given that no claim fails. */
  Examination examine(Verification verification, Premises premises) {
    Fraction value = result == null ? null : result.value();
    if (result == null || value == null) {
      return Examination.withoutResult(verification, "the run has no result");
    }
    if (scope != null && scope.claimsFeasibilityAlone()) {
      Bound none = Bound.none("the run claims feasibility alone, since " + scope.reason());
      return examination(verification, "the result meets the linear constraints", none, none);
    }
    String proved =
        "the result is feasible%s, and is the %s"
            .formatted(
                evaluations.isExact() ? "" : " up to rounding",
                evaluations.points() == 1
                    ? "only point evaluated"
                    : "best of " + evaluations.points() + " points");
    Bound stationarity = Bound.none("it needs a Lipschitz constant, or the problem's formula");
    Bound gap = stationarity;
    if (premises.lipschitz().isPresent() || premises.problem().isPresent()) {
      try {
        BoundAudit audit =
            new BoundAudit(searched, proofs, evaluations, premises, result.x(), value);
        Descent descent = audit.descent();
        if (descent instanceof Descent.Known known) {
          stationarity = BoundAudit.stationarity(known);
          gap = premises.convex() ? audit.gap(known) : gap;
        } else if (descent instanceof Descent.Unknown unknown) {
          stationarity = Bound.none(unknown.reason());
          gap = stationarity;
        }
      } catch (Limits.Exceeded e) {
        stationarity = Bound.none("the problem is too large: " + e.getMessage());
        gap = stationarity;
      }
    }
    return examination(
        verification,
        proved,
        stationarity,
        premises.convex() ? gap : Bound.none("it needs an objective that is known to be convex"));
  }

  private Examination examination(
      Verification verification, String proved, Bound stationarity, Bound gap) {
    return new Examination(verification, Optional.of(proved), stationarity, gap, cosineMeasure());
  }

  /** A poll of nested cones is as good as its worst. */
  private OptionalDouble cosineMeasure() {
    if (lastPoll == null || lastPoll.poll() != Iteration.Poll.GENERATORS) {
      return OptionalDouble.empty();
    }
    return lastPoll.cones().stream()
        .filter(cone -> !cone.isPoint())
        .mapToDouble(cone -> cone.cosineMeasure(searched.variables()))
        .min();
  }
}
