package edgewise.analysis;

import edgewise.internal.floating.sampling.HomogeneousSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Rows a &middot; x &le; 0, &lt; 0 or = 0, to be solved for a non-zero x by the probabilistic
 * algorithm of Asgari, <i>A probabilistic algorithm for the solution of homogeneous linear
 * inequalities</i> (2010, Algorithm 3).
 *
 * <p>A walk starts anywhere in the box (-1, 1)<sup>n</sup>, moves along random axes, and never
 * gives up a row that it satisfies. It records which rows are violated between the crossings of
 * each line, and Chv&aacute;tal's greedy method picks rows that cover those observations. It runs
 * in floating point and proves nothing; {@link Analyzer#analyze} does.
 */
public final class HomogeneousSystem {
  private final int variables;
  private final List<double[]> rows;
  private final List<Relation> relations;

  /** What a row asks of a &middot; x. */
  public enum Relation {
    /** a &middot; x &le; 0. */
    NON_POSITIVE,
    /** a &middot; x &lt; 0. */
    NEGATIVE,
    /** a &middot; x = 0. */
    ZERO
  }

  /** What a run found. Rows are known by their position, counted from 0. */
  public sealed interface Answer {}

  /**
   * A solution and a reduced system.
   *
   * @param x the solution
   * @param kept the reduced system: the equalities, declared or implied, and a cover
   * @param impliedEqualities the inequalities that can only hold with equality
   * @param dimension the dimension of the set of solutions
   */
  public record Solution(
      List<Double> x, List<Integer> kept, List<Integer> impliedEqualities, int dimension)
      implements Answer {
    /** Copies the lists. */
    public Solution {
      x = List.copyOf(x);
      kept = List.copyOf(kept);
      impliedEqualities = List.copyOf(impliedEqualities);
    }
  }

  /**
   * No solution was found.
   *
   * @param candidateConflict rows that seem to have no solution together
   */
  public record NoSolution(List<Integer> candidateConflict) implements Answer {
    /** Copies the list. */
    public NoSolution {
      candidateConflict = List.copyOf(candidateConflict);
    }
  }

  private HomogeneousSystem(Builder builder) {
    variables = builder.variables;
    rows = List.copyOf(builder.rows);
    relations = List.copyOf(builder.relations);
  }

  /** Starts a system with no rows. */
  public static Builder builder(int variables) {
    return new Builder(variables);
  }

  /**
   * Walks for some iterations. The walk starts again, in a smaller space, whenever it finds implied
   * equalities. The same seed gives the same answer.
   */
  public Answer solve(long seed, int iterations) {
    return solve(seed, iterations, count -> {});
  }

  /**
   * Does the same, and if it finds a solution, tells how many iterations began outside: the
   * thesis's iterations to feasibility, F.
   */
  public Answer solve(long seed, int iterations, LongConsumer toFeasibility) {
    if (iterations < 1) {
      throw new IllegalArgumentException("the iterations must be at least 1, not " + iterations);
    }
    BitSet declared = rowsThatAre(Relation.ZERO);
    HomogeneousSolver.Answer answer =
        HomogeneousSolver.solve(
            variables, rows, rowsThatAre(Relation.NEGATIVE), declared, seed, iterations);
    if (answer instanceof HomogeneousSolver.Solution solution) {
      toFeasibility.accept(solution.iterationsToFeasibility());
      BitSet kept = (BitSet) declared.clone();
      kept.or(solution.kept());
      kept.or(solution.impliedEqualities());
      return new Solution(
          Arrays.stream(solution.x()).boxed().toList(),
          list(kept),
          list(solution.impliedEqualities()),
          solution.dimension());
    }
    return new NoSolution(list(((HomogeneousSolver.NoSolution) answer).candidateConflict()));
  }

  private BitSet rowsThatAre(Relation relation) {
    BitSet set = new BitSet();
    IntStream.range(0, rows.size()).filter(i -> relations.get(i) == relation).forEach(set::set);
    return set;
  }

  private static List<Integer> list(BitSet set) {
    return set.stream().boxed().toList();
  }

  /** Builds a {@link HomogeneousSystem}. */
  public static final class Builder {
    private final int variables;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Relation> relations = new ArrayList<>();

    private Builder(int variables) {
      if (variables < 1) {
        throw new IllegalArgumentException("a system needs a variable, but has " + variables);
      }
      this.variables = variables;
    }

    /** Adds a row, with a finite coefficient for every variable. */
    public Builder row(double[] a, Relation relation) {
      if (a.length != variables || !Arrays.stream(a).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(
            "row %d needs %d finite entries".formatted(rows.size(), variables));
      }
      rows.add(a.clone());
      relations.add(relation);
      return this;
    }

    /** Adds each row of a matrix. */
    public Builder rows(double[][] a, Relation relation) {
      Arrays.stream(a).forEach(row -> row(row, relation));
      return this;
    }

    /** Returns the system described so far. */
    public HomogeneousSystem build() {
      return new HomogeneousSystem(this);
    }
  }
}
