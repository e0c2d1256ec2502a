package edgewise.internal.model;

import java.util.List;

/**
 * The parts of a function's Taylor series beyond the linear one, each of which has a variance in a
 * {@link Kernel}. Below, a and b are two points, and e runs over the user's axes.
 */
enum Term {
  /** Any curvature: (a &middot; b)^2 / 2. */
  QUADRATIC(0, 2),
  /** Curvature along single variables: the sum of (a &middot; e)^2 (b &middot; e)^2. */
  AXIAL_QUADRATIC(1, 2),
  /** Any third derivatives: (a &middot; b)^3. */
  CUBIC(2, 3),
  /** Those along single variables: the sum of (a &middot; e)^3 (b &middot; e)^3. */
  AXIAL_CUBIC(3, 3),
  /** Any fourth derivatives: (a &middot; b)^4. */
  QUARTIC(4, 4);

  static final List<Term> ALL = List.of(values());

  /** Its place in {@link #ALL}, and in any array with an entry for each term. */
  final int index;

  final int degree;

  Term(int index, int degree) {
    this.index = index;
    this.degree = degree;
  }
}
