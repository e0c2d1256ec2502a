package edgewise.analysis;

import edgewise.number.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The verdict on one inequality. The two sides of an equality share their verdict. */
public sealed interface Classification {
  /** Returns what the verdict is about. */
  Inequality inequality();

  /** Returns how it was reached. */
  Reason reason();

  /**
   * The region would be larger without it, once the redundant ones are gone. {@link
   * Feasible#witness} gives a point that shows this.
   */
  record Necessary(Inequality inequality, Reason reason) implements Classification {}

  /**
   * The necessary inequalities imply it.
   *
   * @param impliedBy necessary inequalities with positive weights; this one's slack is their sum
   *     plus a non-negative constant
   * @param original the first inequality that says the same, if this one is a duplicate
   */
  record Redundant(
      Inequality inequality,
      Reason reason,
      Map<Inequality, Rational> impliedBy,
      Optional<Inequality> original)
      implements Classification {
    /** Copies the weights, in their order. */
    public Redundant {
      impliedBy = Collections.unmodifiableMap(new LinkedHashMap<>(impliedBy));
    }
  }
}
