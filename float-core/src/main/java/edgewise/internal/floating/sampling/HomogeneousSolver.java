package edgewise.internal.floating.sampling;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Asgari's probabilistic algorithm (2010, Algorithm 3) for a non-zero x with a<sub>i</sub> &middot;
 * x &le; 0, where some rows may be strict and some equalities. The walk needs an interior, so it
 * starts again in a smaller subspace whenever it finds rows that can only hold with equality.
 */
public final class HomogeneousSolver {
  /** A walk without a solution has its cover examined after this many steps, then twice as many. */
  private static final int FIRST_EXAMINATION = 500;

  private final int variables;
  private final double[][] rows;
  private final BitSet strict;
  private final BitSet declaredEqual;
  private final BitSet equal;
  private final Random random;

  /** The iterations that began outside, in all walks so far. */
  private long outside;

  /** What a run found. None of it is proved. */
  public sealed interface Answer {}

  /**
   * A solution and a reduced system.
   *
   * @param x the solution
   * @param kept the inequalities that cover the observations
   * @param impliedEqualities the inequalities that can only hold with equality
   * @param dimension the dimension of the set of solutions
   * @param iterationsToFeasibility those that began outside, in this walk and any before it
   */
  public record Solution(
      double[] x,
      BitSet kept,
      BitSet impliedEqualities,
      int dimension,
      long iterationsToFeasibility)
      implements Answer {}

  /**
   * No solution was found.
   *
   * @param candidateConflict rows that seem to have none, with the equalities that were in force
   */
  public record NoSolution(BitSet candidateConflict) implements Answer {}

  private HomogeneousSolver(
      int variables, List<double[]> rows, BitSet strict, BitSet equal, long seed) {
    this.variables = variables;
    this.rows = rows.stream().map(Subspace::unit).toArray(double[][]::new);
    this.strict = strict;
    this.declaredEqual = equal;
    this.equal = (BitSet) equal.clone();
    this.random = Seeds.random(seed);
  }

  /** Runs walks of at most so many iterations each. */
  public static Answer solve(
      int variables, List<double[]> rows, BitSet strict, BitSet equal, long seed, int iterations) {
    HomogeneousSolver solver = new HomogeneousSolver(variables, rows, strict, equal, seed);
    Optional<Answer> answer = Optional.empty();
    while (answer.isEmpty()) {
      answer = solver.attempt(iterations);
    }
    return answer.get();
  }

  /** Is empty if it found more equalities. */
  private Optional<Answer> attempt(int iterations) {
    HomogeneousRows reduced = new HomogeneousRows(variables, rows, strict, equal, random);
    List<BitSet> tight = reduced.plainlyTight();
    if (!tight.isEmpty()) {
      return tighten(tight);
    }
    if (reduced.space().dimension() == 0) {
      return Optional.of(noSolution(new BitSet()));
    }
    int[] distinct = reduced.distinct();
    SetCover observations = new SetCover();
    double[] start = random.doubles(reduced.space().dimension(), -1, 1).toArray();
    CrossingWalk walk = new CrossingWalk(reduced.columns(distinct), start, observations);
    long examination = FIRST_EXAMINATION;
    for (int done = 1; done <= iterations; done++) {
      outside += walk.isFeasible() ? 0 : 1;
      walk.step(random);
      if (!walk.isFeasible() && (done == examination || done == iterations)) {
        BitSet dependent = reduced.positivelyDependent(rows(observations.cover(), distinct));
        if (dependent.isEmpty()) {
          dependent = reduced.positivelyDependent(suspects(observations, walk, distinct));
        }
        if (!dependent.isEmpty()) {
          return tighten(List.of(dependent));
        }
        examination *= 2;
      }
    }
    if (!walk.isFeasible()) {
      return Optional.of(noSolution(HomogeneousRows.setOf(suspects(observations, walk, distinct))));
    }
    BitSet cover = HomogeneousRows.setOf(rows(observations.cover(), distinct));
    return Optional.of(solution(reduced.space(), walk.point(), cover));
  }

  /** A walk never violates the rows that shut it in, so the cover alone may lack them. */
  private static int[] suspects(SetCover observations, CrossingWalk walk, int[] distinct) {
    BitSet suspects = walk.walls();
    suspects.or(observations.cover());
    return rows(suspects, distinct);
  }

  private static int[] rows(BitSet positions, int[] distinct) {
    return positions.stream().map(k -> distinct[k]).toArray();
  }

  /** Makes equalities of sets that cannot hold strictly, unless one of their rows has to. */
  private Optional<Answer> tighten(List<BitSet> sets) {
    Optional<Answer> conflict =
        sets.stream().filter(strict::intersects).findFirst().map(this::noSolution);
    sets.forEach(equal::or);
    return conflict;
  }

  private Answer solution(Subspace space, double[] point, BitSet cover) {
    BitSet implied = (BitSet) equal.clone();
    implied.andNot(declaredEqual);
    return new Solution(space.vector(point), cover, implied, space.dimension(), outside);
  }

  private Answer noSolution(BitSet suspects) {
    BitSet candidate = (BitSet) suspects.clone();
    candidate.or(equal);
    return new NoSolution(candidate);
  }
}
