package edgewise.analysis;

import edgewise.analysis.HomogeneousSystem.Relation;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Regions;
import edgewise.problem.Region;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Poses a region as homogeneous systems: its points are the x / t with t &gt; 0. */
final class Surveyor {
  private final LinearSystem system;
  private final Names names;
  private final long seed;
  private final int iterations;

  /** The side of each homogeneous row. An equality is one row, known by its min. */
  private final List<Side> sides;

  Surveyor(Region region, long seed, int iterations) {
    this.system = Regions.system(region);
    this.names = new Names(region);
    this.seed = seed;
    this.iterations = iterations;
    this.sides =
        system.sides().stream().filter(s -> !(s.upper() && Sides.isOfEquality(system, s))).toList();
  }

  Survey survey(LongConsumer toFeasibility) {
    int n = system.variables();
    HomogeneousSystem.Answer answer =
        rows(n + 1, side -> Sides.homogeneous(system, side))
            .row(Vectors.times(-1, Vectors.unit(n + 1, n)), Relation.NEGATIVE)
            .build()
            .solve(seed, iterations, toFeasibility);
    if (answer instanceof HomogeneousSystem.Solution solution) {
      return reached(solution);
    }
    return new Survey.Missed(named(((HomogeneousSystem.NoSolution) answer).candidateConflict()));
  }

  private Survey reached(HomogeneousSystem.Solution solution) {
    int n = system.variables();
    double t = solution.x().get(n);
    Set<Integer> kept = Set.copyOf(solution.kept());
    return new Survey.Reached(
        solution.x().subList(0, n).stream().map(entry -> entry / t).toList(),
        n == 0 || !hasRay(),
        solution.dimension() - 1,
        named(solution.impliedEqualities()),
        named(IntStream.range(0, sides.size()).boxed().filter(i -> !kept.contains(i)).toList()));
  }

  private boolean hasRay() {
    return rows(system.variables(), side -> Sides.normal(system, side))
            .build()
            .solve(seed, iterations)
        instanceof HomogeneousSystem.Solution;
  }

  private HomogeneousSystem.Builder rows(int length, Function<Side, SparseRow> slack) {
    HomogeneousSystem.Builder builder = HomogeneousSystem.builder(length);
    for (Side side : sides) {
      builder.row(
          IntegerVector.of(slack.apply(side)).negate().toUnit(length),
          Sides.isOfEquality(system, side) ? Relation.ZERO : Relation.NON_POSITIVE);
    }
    return builder;
  }

  /** Leaves out the row t &gt; 0, and gives an equality both its sides. */
  private List<Inequality> named(List<Integer> rows) {
    return rows.stream()
        .filter(row -> row < sides.size())
        .map(sides::get)
        .flatMap(side -> Sides.withPartner(system, side).stream())
        .map(names::of)
        .toList();
  }
}
