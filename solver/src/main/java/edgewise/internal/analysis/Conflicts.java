package edgewise.internal.analysis;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.analysis.Dependencies;
import edgewise.internal.exact.analysis.DirectProofs;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.WarmProgram;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds small irreducible conflicts. They are the vertices of the alternative polyhedron, the
 * weights y &ge; 0 with which the slacks sum to -1. Finding the smallest is NP-hard, so doubles
 * search for a short vertex by reweighted L1 minimization, and exact arithmetic confirms it.
 */
public final class Conflicts {
  /** Searches from random costs; on Netlib's infeasible programs, more found nothing shorter. */
  private static final int SEARCHES = 8;

  private static final int REWEIGHTINGS = 3;

  /** Smaller weights, relative to the largest, are taken for rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  /** A side outside the last vertex costs as much as one with this share of its mean weight. */
  private static final double OUTSIDER = 0.1;

  private Conflicts() {}

  /** A sum that is a negative constant, and whose sides have a point without any one of them. */
  public static Optional<Proof> find(LinearSystem system) {
    return DirectProofs.conflict(system)
        .or(() -> farkas(system))
        .map(proof -> shorten(system, proof));
  }

  /** The same, for a system that is already proved empty. */
  public static Proof shorten(LinearSystem system, Proof conflict) {
    if (conflict.sides().size() <= 2) {
      return Dependencies.irreducible(system, conflict);
    }
    Optional<Proof> searched =
        shortVertex(system).flatMap(sides -> farkas(Sides.only(system, sides)));
    return Stream.concat(Stream.of(conflict), searched.stream())
        .map(proof -> Dependencies.irreducible(system, proof))
        .min(Comparator.comparingInt(proof -> proof.sides().size()))
        .orElseThrow();
  }

  /** Any point of a system, if it has no conflict. */
  public static Optional<Rational[]> point(LinearSystem system) {
    return new WarmProgram(system).prove() instanceof Verdict.Optimal optimal
        ? Optional.of(optimal.point().toArray())
        : Optional.empty();
  }

  private static Optional<Proof> farkas(LinearSystem system) {
    return new WarmProgram(system).prove() instanceof Verdict.Infeasible infeasible
        ? Optional.of(new Proof(infeasible.weights()))
        : Optional.empty();
  }

  /** The sides of the shortest vertex that doubles find. They find none for a minute gap. */
  private static Optional<List<Side>> shortVertex(LinearSystem system) {
    List<Side> sides = system.sides();
    WarmProgram program = new WarmProgram(alternative(system, sides));
    SplittableRandom random = new SplittableRandom(0);
    List<List<Side>> vertices = new ArrayList<>();
    for (int search = 0; search < SEARCHES; search++) {
      double spread = search;
      double[] costs = random.doubles(sides.size()).map(u -> StrictMath.exp(spread * u)).toArray();
      for (int round = 0; round < REWEIGHTINGS; round++) {
        program.setCost(exact(costs));
        if (program.estimate() != Termination.OPTIMAL) {
          return shortest(vertices);
        }
        double[] y = program.point();
        double least = NEGLIGIBLE * Arrays.stream(y).max().orElseThrow();
        int[] support = IntStream.range(0, y.length).filter(i -> y[i] > least).toArray();
        vertices.add(Arrays.stream(support).mapToObj(sides::get).toList());
        double mean = Arrays.stream(support).mapToDouble(i -> y[i]).average().orElse(1);
        Arrays.setAll(costs, i -> 1 / (Math.max(y[i], 0) / mean + OUTSIDER));
      }
    }
    return shortest(vertices);
  }

  private static Optional<List<Side>> shortest(List<List<Side>> vertices) {
    return vertices.stream().min(Comparator.comparingInt(List::size));
  }

  private static SparseRow exact(double[] costs) {
    return SparseRow.of(Arrays.stream(costs).mapToObj(Rational::ofBinary).toArray(Rational[]::new));
  }

  /** One variable for each side, one equation for each variable, and one for the constant. */
  private static LinearSystem alternative(LinearSystem system, List<Side> sides) {
    int n = system.variables();
    List<Map<Integer, Rational>> rows =
        Stream.<Map<Integer, Rational>>generate(HashMap::new).limit(n + 1L).toList();
    for (int i = 0; i < sides.size(); i++) {
      SparseRow slack = Sides.homogeneous(system, sides.get(i));
      for (int k = 0; k < slack.size(); k++) {
        rows.get(slack.index(k)).put(i, slack.value(k));
      }
    }
    List<Interval> bounds =
        new ArrayList<>(Collections.nCopies(sides.size(), new Interval(Rational.ZERO, null)));
    bounds.addAll(Collections.nCopies(n, Interval.point(Rational.ZERO)));
    bounds.add(Interval.point(Rational.ONE.negate()));
    return new LinearSystem(sides.size(), rows.stream().map(SparseRow::of).toList(), bounds);
  }
}
