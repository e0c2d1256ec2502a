package edgewise.run;

import edgewise.number.Rational;
import java.math.BigInteger;

/**
 * How polls are built and run. Start from {@link #DEFAULT}; the defaults suit most problems.
 *
 * @param complete whether a poll evaluates every direction and takes the best, as Hypothesis 5 of
 *     Lewis and Torczon (2000) asks, instead of stopping at the first success
 * @param minimal whether a subspace of dimension k gets k + 1 directions instead of 2k (their
 *     sections 8.2 and 8.3)
 * @param backtrack whether the working set's radius shrinks until its normals are independent
 *     (their section 8.2)
 * @param contraction the factor between 0 and 1 that a failed poll applies to the step, with a
 *     denominator of at most 1024
 * @param generators how a degenerate cone's generators are found
 * @param rayLimit the most rays, or subsets, that finding them may handle before the poll turns
 *     adaptive
 */
public record Polling(
    boolean complete,
    boolean minimal,
    boolean backtrack,
    Rational contraction,
    Generators generators,
    int rayLimit) {
  /** Opportunistic polls that halve the step, with double description for up to 2,000 rays. */
  public static final Polling DEFAULT =
      new Polling(false, false, false, Rational.of(1, 2), Generators.DOUBLE_DESCRIPTION, 2000);

  /** Checks the ranges. */
  public Polling {
    if (contraction.signum() <= 0 || contraction.compareTo(Rational.ONE) >= 0) {
      throw new IllegalArgumentException("contraction must be between 0 and 1, not " + contraction);
    }
    // Steps hold its powers exactly, and a factor near 1 needs thousands of them.
    if (contraction.denominator().compareTo(BigInteger.valueOf(1024)) > 0) {
      throw new IllegalArgumentException("contraction must have a denominator of at most 1024");
    }
    if (rayLimit < 0) {
      throw new IllegalArgumentException("ray-limit must not be negative");
    }
  }

  /** Returns a copy with another {@link #complete}. */
  public Polling withComplete(boolean complete) {
    return new Polling(complete, minimal, backtrack, contraction, generators, rayLimit);
  }

  /** Returns a copy with another {@link #minimal}. */
  public Polling withMinimal(boolean minimal) {
    return new Polling(complete, minimal, backtrack, contraction, generators, rayLimit);
  }

  /** Returns a copy with another {@link #backtrack}. */
  public Polling withBacktrack(boolean backtrack) {
    return new Polling(complete, minimal, backtrack, contraction, generators, rayLimit);
  }

  /** Returns a copy with another {@link #contraction}. */
  public Polling withContraction(Rational contraction) {
    return new Polling(complete, minimal, backtrack, contraction, generators, rayLimit);
  }

  /** Returns a copy with other {@link #generators}. */
  public Polling withGenerators(Generators generators) {
    return new Polling(complete, minimal, backtrack, contraction, generators, rayLimit);
  }

  /** Returns a copy with another {@link #rayLimit}. */
  public Polling withRayLimit(int rayLimit) {
    return new Polling(complete, minimal, backtrack, contraction, generators, rayLimit);
  }

  /** The constructions for a cone whose normals are dependent. */
  public enum Generators {
    /** Motzkin's double description method. */
    DOUBLE_DESCRIPTION,
    /** Maximal independent subsets of the normals, after Brezhneva and Dennis (2003). */
    INDEPENDENT_SUBSETS
  }
}
