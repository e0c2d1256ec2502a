package edgewise.run;

import static java.util.Objects.requireNonNull;

/**
 * The other values of the integer and stepped variables that a result was compared with. None was
 * better. Where there are continuous variables too, each was tried with those where a model expects
 * them to be best, and only the nearest rivals had a search of their own.
 */
public final class Neighbourhood {
  private final Kind kind;
  private final int count;
  private final int failures;

  /** Which they were. */
  public enum Kind {
    /** Every feasible one. Without continuous variables, the result is the global optimum. */
    ALL_POINTS,
    /**
     * Those one move of the Graver basis away, among others. Without continuous variables and
     * nonlinear constraints, that makes the result the optimum of a separable convex objective.
     */
    GRAVER_BASIS,
    /**
     * Those one move of a reduced basis of the lattice away, the nearest at which each variable is
     * higher or lower, and a model's best. The Graver basis was too large.
     */
    REDUCED_BASIS
  }

  private Neighbourhood(Kind kind, int count, int failures) {
    this.kind = requireNonNull(kind);
    this.count = count;
    this.failures = failures;
  }

  /** Returns the neighbours of a kind, of which some failed. */
  public static Neighbourhood of(Kind kind, int count, int failures) {
    return new Neighbourhood(kind, count, failures);
  }

  /** Returns which they were. */
  public Kind kind() {
    return kind;
  }

  /** Returns how many they were, without the result's own values. */
  public int count() {
    return count;
  }

  /** Returns how many of them gave no value, or broke a hard rule. */
  public int failures() {
    return failures;
  }
}
