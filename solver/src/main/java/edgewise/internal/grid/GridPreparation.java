package edgewise.internal.grid;

import edgewise.internal.analysis.Conflicts;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.internal.region.Preparation;
import edgewise.internal.region.Regions;
import edgewise.internal.region.Scales;
import edgewise.internal.tuning.GridTuning;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Grid;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the grid point of a region that is nearest to the start, or the reason why there is none.
 */
public final class GridPreparation {
  private final Region region;
  private final GridVariables grid;
  private final Set<Integer> logarithmic;
  private final LinearSystem written;
  private final Arithmetic arithmetic;

  /** What is known of a region's grid points. */
  public sealed interface Answer {}

  /**
   * It has one.
   *
   * @param scaled the region as written, with a scale for every variable
   * @param relaxed the continuous region around the grid points, with the first one as its start
   */
  public record Found(
      Region scaled, NonEmptyRegion relaxed, GridRegion region, NearestPoints nearest)
      implements Answer {}

  /** None was found. */
  public sealed interface Missing extends Answer {
    /** Why, as a sentence. */
    String reason();
  }

  /**
   * It is proved to have none.
   *
   * @param conflict the names of constraints that cannot all hold on the grid, if they are known
   */
  public record Empty(String reason, List<String> conflict) implements Missing {}

  /** Branch and bound ran out of nodes. */
  public record Undecided(String reason) implements Missing {}

  private GridPreparation(Study study, Arithmetic arithmetic) {
    region = study.region();
    logarithmic = study.logarithmic();
    grid = new GridVariables(study.grid(), region.variables().size());
    this.arithmetic = arithmetic;
    written = Regions.system(region);
  }

  public static Answer of(Study study, Arithmetic arithmetic, Consumer<String> warn) {
    return of(study, arithmetic, warn, GridTuning.FIRST_POINT_NODES);
  }

  static Answer of(Study study, Arithmetic arithmetic, Consumer<String> warn, int nodes) {
    return new GridPreparation(study, arithmetic).prepare(warn, nodes);
  }

  private Answer prepare(Consumer<String> warn, int nodes) {
    List<Interval> bounds = new ArrayList<>();
    for (int k = 0; k < written.constraints(); k++) {
      bounds.add(grid.tightened(written.normal(k), written.bounds().get(k)));
      if (bounds.get(k).isEmpty() && !written.bounds().get(k).isEmpty()) {
        return betweenMultiples(k);
      }
    }
    Region tightened =
        Reshaped.region(region, bounds, start(), j -> region.variables().get(j).scale());
    return Preparation.of(tightened, arithmetic, warn)
        .map(relaxed -> onLattice(relaxed, nodes))
        .orElseGet(() -> conflict(written.withBounds(bounds)));
  }

  /** The user's start, within the steps that doubles resolve. */
  private Rational[] start() {
    Rational[] start = Regions.start(region);
    grid.grid()
        .steps()
        .forEach(
            (j, step) -> {
              Rational reach = step.multiply(Rational.of(Grid.MAX_STEPS / 4));
              if (GridRegion.isRunningOut(
                  start[j].doubleValue(), written.bounds().get(j), step.doubleValue())) {
                start[j] = start[j].min(reach).max(reach.negate());
              }
            });
    return start;
  }

  private Answer onLattice(NonEmptyRegion relaxed, int nodes) {
    LinearSystem system = relaxed.found().tightened();
    List<Integer> numbers =
        IntStream.range(0, system.constraints())
            .filter(k -> system.bounds().get(k).isPoint())
            .boxed()
            .toList();
    WholeEqualities equalities = new WholeEqualities(grid, system, numbers);
    if (equalities.solution().isEmpty()) {
      return indivisible(system, numbers);
    }
    double[] scales = scales(relaxed.start());
    GridRegion gridRegion = new GridRegion(grid, relaxed, equalities, scales, arithmetic);
    NearestPoints nearest = new NearestPoints(gridRegion, relaxed.start());
    NearestPoints.Found found = nearest.nearest(start(), nodes);
    if (!found.points().isEmpty()) {
      Rational[] first = found.points().get(0);
      Region scaled =
          Reshaped.region(region, written.bounds(), first, j -> Rational.ofBinary(scales[j]));
      return new Found(scaled, new NonEmptyRegion(relaxed.found(), first), gridRegion, nearest);
    }
    return found.isComplete()
        ? new Empty(
            "The constraints can hold, but branch and bound shows that no point of the grid satisfies them all; widen them or use finer steps.",
            List.of())
        : new Undecided(
            "Branch and bound found no feasible point of the grid in %d nodes, and did not show that there is none; give one as the start."
                .formatted(nodes));
  }

  private double[] scales(Rational[] start) {
    double[] scales = new double[start.length];
    List<Rational> guesses = Scales.guess(region, start, logarithmic).values();
    for (int j = 0; j < scales.length; j++) {
      Variable variable = region.variables().get(j);
      double share =
          GridTuning.RANGE_SHARE * (variable.bounds().doubleMax() - variable.bounds().doubleMin());
      double guess = guesses.get(j).doubleValue();
      double step = grid.grid().step(j).map(Rational::doubleValue).orElse(0.0);
      scales[j] =
          Math.max(step, variable.scale() == null && share > 0 ? Math.min(guess, share) : guess);
    }
    return scales;
  }

  private Empty betweenMultiples(int k) {
    String name = Regions.name(region, k);
    Interval bounds = written.bounds().get(k);
    String allowed =
        bounds.isPoint()
            ? "equal " + text(written.bound(new Side(k, false)))
            : "lie between %s and %s"
                .formatted(
                    text(written.bound(new Side(k, false))),
                    text(written.bound(new Side(k, true))));
    return new Empty(
        "On the grid %s is always a multiple of %s, so it cannot %s."
            .formatted(
                k < written.variables() ? name : "the sum in " + name,
                text(grid.spacing(written.normal(k)).orElseThrow()),
                allowed),
        Stream.of(false, true)
            .map(upper -> Regions.name(region, new Side(k, upper)))
            .distinct()
            .toList());
  }

  private Answer conflict(LinearSystem tightened) {
    List<String> names =
        Conflicts.find(tightened).orElseThrow().sides().stream()
            .map(side -> Regions.name(region, side))
            .distinct()
            .toList();
    return new Empty(
        "With their limits moved inward to values that the grid can reach, %s cannot all hold."
            .formatted(String.join(", ", names)),
        names);
  }

  /** Leaves out each equality without which there is still no solution. */
  private Empty indivisible(LinearSystem system, List<Integer> equalities) {
    List<Integer> needed = equalities;
    for (int k : equalities) {
      List<Integer> others = needed.stream().filter(other -> other != k).toList();
      needed = new WholeEqualities(grid, system, others).solution().isEmpty() ? others : needed;
    }
    List<String> names = needed.stream().map(k -> Regions.name(region, k)).toList();
    return new Empty(
        "The equalities that %s impose have solutions, but none on the grid: a combination of them needs a fraction of a step."
            .formatted(String.join(", ", names)),
        names);
  }

  /** A short decimal if the number is one, and else a fraction. */
  private static String text(Rational value) {
    BigDecimal decimal =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL128);
    return Rational.of(decimal).equals(value) ? decimal.toPlainString() : value.toString();
  }
}
