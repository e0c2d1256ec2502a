package edgewise.internal.poll;

import edgewise.internal.cone.ConeSolution;
import edgewise.internal.cone.ConeSolver;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.Direction;
import edgewise.internal.space.LatticeVector;
import edgewise.internal.space.Straightening;
import edgewise.internal.trace.Trace;
import edgewise.internal.trial.Reporter;
import edgewise.problem.Arithmetic;
import edgewise.run.Options;
import edgewise.run.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds each working set's pattern once, so that the same set always has the same directions. */
public final class Patterns {
  private final ReducedRegion region;
  private final Options options;
  private final Reporter reporter;
  private final ConeSolver solver;
  private final Map<List<Integer>, Optional<Pattern>> known = new HashMap<>();
  private int built;
  private int checked;
  private int replaced;
  private double worstAngle;

  public Patterns(ReducedRegion region, Options options, Reporter reporter) {
    this.region = region;
    this.options = options;
    this.reporter = reporter;
    solver =
        new ConeSolver(
            options.arithmetic(), options.polling().generators(), options.polling().rayLimit());
  }

  public Result.CrossCheck crossCheck() {
    return new Result.CrossCheck(built, checked, replaced, worstAngle);
  }

  /** The pattern for some faces; empty if their cone has too many rays. */
  Optional<Pattern> of(List<Integer> faces) {
    return known.computeIfAbsent(faces, this::build);
  }

  private Optional<Pattern> build(List<Integer> faces) {
    List<Side> sides = faces.stream().map(i -> region.faces().get(i).side()).toList();
    return solver.solve(region.tangentCone(sides)).map(solution -> pattern(sides, solution));
  }

  private Pattern pattern(List<Side> sides, ConeSolution solution) {
    checked += solution.checked() ? 1 : 0;
    replaced += solution.replaced() ? 1 : 0;
    worstAngle = Math.max(worstAngle, solution.worstAngle());
    List<Direction> directions =
        options.arithmetic() == Arithmetic.EXACT
            ? exactDirections(sides, solution)
            : floatingDirections(sides, solution.unit());
    return new Pattern(built++, directions, solution.degenerate());
  }

  private List<Direction> exactDirections(List<Side> sides, ConeSolution solution) {
    Generators<LatticeVector> generators = Straightening.of(solution.exact().orElseThrow());
    List<LatticeVector> returns = returns(generators.lines(), LatticeVector::opposing);
    reporter.trace(
        () ->
            new Trace.Cone(
                built,
                sides,
                solution.unit(),
                Optional.of(generators.map(LatticeVector::entries)),
                returns.stream().map(LatticeVector::entries).toList()));
    return all(generators, returns)
        .map(vector -> new Direction(region.reduceScaled(vector.toArray()), vector))
        .toList();
  }

  private List<Direction> floatingDirections(List<Side> sides, Generators<double[]> unit) {
    reporter.trace(() -> new Trace.Cone(built, sides, unit, Optional.empty(), List.of()));
    return all(unit, returns(unit.lines(), Patterns::opposing))
        .map(vector -> new Direction(region.reduceScaled(vector), null))
        .toList();
  }

  /** What makes the lines span positively: one direction against them all, or one against each. */
  private <V> List<V> returns(List<V> lines, Function<List<V>, V> opposing) {
    return options.polling().minimal() && !lines.isEmpty()
        ? List.of(opposing.apply(lines))
        : lines.stream().map(line -> opposing.apply(List.of(line))).toList();
  }

  private static <V> Stream<V> all(Generators<V> generators, List<V> returns) {
    return Stream.of(generators.lines(), returns, generators.rays()).flatMap(List::stream);
  }

  private static double[] opposing(List<double[]> lines) {
    double[] sum = new double[lines.get(0).length];
    lines.forEach(line -> Vectors.addTo(sum, 1, line));
    return Vectors.withLength(-1, sum);
  }
}
