package edgewise.internal.trace;

import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.run.PollKind;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a checker needs to retrace a run.
 *
 * <p>Vectors are in the scaled variables y = x / scale. An integer vector v stands for the
 * direction v / 2^k, with the least k for which |v|^2 &le; 4^k.
 */
public sealed interface Trace {
  /**
   * The first entry: what is fixed before any evaluation. It comes again, between two searches,
   * whenever the scales change; cones are then numbered from 0 again.
   *
   * @param system the region as searched, which floating point may have widened
   * @param impliedEqualities sides that hold with equality on the whole region
   * @param impliedProof a sum of slacks that is identically 0, with all those sides in it
   * @param scales one for each variable
   * @param initialStep every step is this times a whole power of the contraction factor
   * @param maxPower no update of the step changes that power by more
   * @param nestedRadius GPS polls the cone of the sides within r of the iterate for every r up to
   *     this, where a side's distance is its slack over the length of its scaled normal
   * @param lattice present in exact arithmetic
   */
  record Setup(
      LinearSystem system,
      List<Side> impliedEqualities,
      Proof impliedProof,
      List<Rational> scales,
      Rational initialStep,
      int maxPower,
      Rational nestedRadius,
      Optional<Lattice> lattice)
      implements Trace {}

  /**
   * Where an exact trial point may lie: at the step times a direction of a cone from the iterate,
   * or at the step over 2^subdivision times a whole combination of the basis's directions.
   *
   * @param basis of the null space of the explicit and implied equalities
   * @param freeColumns vector i is the only one of the basis that is not zero in column i of these
   * @param subdivision the exponent above
   */
  record Lattice(List<BigInteger[]> basis, List<Integer> freeColumns, int subdivision) {}

  /**
   * A search begins, with a lattice of its own through its start. A run has several after restarts.
   * The start's {@link Trial} follows.
   *
   * @param step its first step
   */
  record Begun(Point start, Rational step) implements Trace {}

  /**
   * The present search ends at another step than the options say, because the values show nothing
   * at a finer one. This holds until the next search begins.
   */
  record Tolerance(double step) implements Trace {}

  /**
   * An evaluation between two searches, or after the last: it is feasible and it counts towards the
   * best point, but it is on no lattice.
   */
  record Probe(Point point, Outcome outcome) implements Trace {}

  /**
   * The run claims less than a direct search does. It comes before the first evaluation, before or
   * after any {@link Setup}, or without one. From then on a certificate keeps each {@link Trial}
   * and {@link Probe} as an evaluation and nothing else. Of several, the one that claims least
   * counts.
   */
  enum Scope implements Trace {
    /**
     * Points are not bound to polls, as when results arrive out of turn. They are feasible, each
     * has one value, and the result is the best.
     */
    FREE_POINTS,
    /**
     * Points are ranked by more than the objective, as under nonlinear constraints. They meet the
     * linear constraints, and each has one value.
     */
    MERIT,
    /** One point may have several values. Points meet the linear constraints. */
    RANDOM_VALUES
  }

  /**
   * Some variables take only whole multiples of a step, or in floating point the nearest doubles.
   * It comes once, before the first evaluation, and implies {@link Scope#FREE_POINTS}.
   *
   * @param steps by the variable's position; an integer variable has the step 1
   */
  record Grid(Map<Integer, Rational> steps) implements Trace {}

  /**
   * A side that the others imply, and that no working set will hold.
   *
   * @param proof a sum of needed sides' slacks that is this one's, less a non-negative constant
   */
  record Redundant(Side side, Proof proof) implements Trace {}

  /**
   * A tangent cone, told once before its first poll. A poll tries the rays, the lines and the
   * returns.
   *
   * @param number from 0
   * @param workingSet its inequalities; all explicit and implied equalities hold in it too
   * @param unit its generators in doubles
   * @param exact in exact arithmetic, the generators that polls follow
   * @param returns in exact arithmetic, what makes the lines span positively: their negations, or
   *     one negative combination
   */
  record Cone(
      int number,
      List<Side> workingSet,
      Generators<double[]> unit,
      Optional<Generators<BigInteger[]>> exact,
      List<BigInteger[]> returns)
      implements Trace {}

  /** The search used a point's outcome; it may have used it before. */
  record Trial(Point point, Outcome outcome) implements Trace {}

  /**
   * The trials since the last iteration, all made from one iterate, are over. A run that stops in
   * mid-iteration ends with trials alone.
   *
   * @param step the step of this iteration
   * @param poll the kind of poll, or empty if there were search steps only
   * @param cones the numbers of the cones that the poll followed
   * @param decrease the improvement that counted as a success; 0 means any
   * @param success whether there was one. Without one the step shrinks after a poll, and the
   *     iterate still moves to a point that is better by less.
   * @param centre the next iterate
   */
  record Iteration(
      Rational step,
      Optional<PollKind> poll,
      List<Integer> cones,
      double decrease,
      boolean success,
      Point centre)
      implements Trace {}
}
