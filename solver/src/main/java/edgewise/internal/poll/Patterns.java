package edgewise.internal.poll;

import edgewise.internal.cone.ConeSolution;
import edgewise.internal.cone.ConeSolver;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.LatticeVector;
import edgewise.internal.space.PollDirection;
import edgewise.internal.space.Straightening;
import edgewise.internal.trace.Reporter;
import edgewise.internal.trace.Trace;
import edgewise.problem.Arithmetic;
import edgewise.run.Options;
import edgewise.run.Result;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Gives each working set its pattern. The same set always has the same directions and number, also
 * when it was dropped from memory and is built again.
 */
public final class Patterns {
  // Coordinates of all remembered directions: 64 MB in doubles.
  private static final long MOST_REMEMBERED = 1 << 23;

  private final ReducedRegion region;
  private final Options options;
  private final Reporter reporter;
  private final ConeSolver solver;
  private final long mostRemembered;
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final Set<List<Integer>> tooLarge = new HashSet<>();
  private final Map<List<Integer>, Pattern> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private long remembered;
  private Tally tally = new Tally();

  /** What the exact core did for the floating one, under all the scales of a run. */
  private static final class Tally {
    int cones;
    int checked;
    int replaced;
    double worstAngle;
  }

  public Patterns(ReducedRegion region, Options options, Reporter reporter) {
    this(region, options, reporter, MOST_REMEMBERED);
  }

  Patterns(ReducedRegion region, Options options, Reporter reporter, long mostRemembered) {
    this.mostRemembered = mostRemembered;
    this.region = region;
    this.options = options;
    this.reporter = reporter;
    solver =
        new ConeSolver(
            options.arithmetic(), options.polling().generators(), options.polling().rayLimit());
  }

  public Result.CrossCheck crossCheck() {
    return new Result.CrossCheck(tally.cones, tally.checked, tally.replaced, tally.worstAngle);
  }

  /** The patterns of the same region under other scales, which count together with these. */
  public Patterns forRegion(ReducedRegion rescaled) {
    Patterns others = new Patterns(rescaled, options, reporter, mostRemembered);
    others.tally = tally;
    return others;
  }

  /** Forgets the cones so far, which are then traced and numbered anew. */
  public void forget() {
    numbers.clear();
    byLastUse.clear();
    remembered = 0;
  }

  /** The pattern for some faces; empty if their cone has too many rays. */
  Optional<Pattern> of(List<Integer> faces) {
    if (byLastUse.containsKey(faces) || tooLarge.contains(faces)) {
      return Optional.ofNullable(byLastUse.get(faces));
    }
    List<Side> sides = faces.stream().map(i -> region.faces().get(i).side()).toList();
    Optional<Pattern> built =
        solver.solve(region.tangentCone(sides)).map(solution -> pattern(faces, sides, solution));
    built.ifPresentOrElse(pattern -> remember(faces, pattern), () -> tooLarge.add(faces));
    return built;
  }

  private void remember(List<Integer> faces, Pattern pattern) {
    Iterator<Pattern> oldest = byLastUse.values().iterator();
    while (remembered > mostRemembered) {
      remembered -= coordinates(oldest.next());
      oldest.remove();
    }
    byLastUse.put(faces, pattern);
    remembered += coordinates(pattern);
  }

  private long coordinates(Pattern pattern) {
    return (long) pattern.directions().size() * region.variables();
  }

  private Pattern pattern(List<Integer> faces, List<Side> sides, ConeSolution solution) {
    boolean isNew = !numbers.containsKey(faces);
    int number = numbers.computeIfAbsent(faces, unused -> numbers.size());
    Optional<Generators<LatticeVector>> exact =
        options.arithmetic() == Arithmetic.EXACT
            ? Optional.of(Straightening.of(solution.exact().orElseThrow()))
            : Optional.empty();
    List<LatticeVector> returns =
        returns(exact.map(Generators::lines).orElse(List.of()), LatticeVector::opposing);
    if (isNew) {
      count(solution);
      reporter.trace(
          () ->
              new Trace.Cone(
                  number,
                  sides,
                  solution.unit(),
                  exact.map(generators -> generators.map(LatticeVector::entries)),
                  returns.stream().map(LatticeVector::entries).toList()));
    }
    List<PollDirection> directions =
        exact
            .map(generators -> exactDirections(generators, returns))
            .orElseGet(() -> floatingDirections(solution.unit()));
    return new Pattern(number, directions, solution.degenerate());
  }

  private void count(ConeSolution solution) {
    tally.cones++;
    tally.checked += solution.checked() ? 1 : 0;
    tally.replaced += solution.replaced() ? 1 : 0;
    tally.worstAngle = Math.max(tally.worstAngle, solution.worstAngle());
  }

  private List<PollDirection> exactDirections(
      Generators<LatticeVector> generators, List<LatticeVector> returns) {
    return all(generators, returns)
        .map(vector -> new PollDirection(region.reduceScaled(vector.toArray()), vector))
        .toList();
  }

  private List<PollDirection> floatingDirections(Generators<double[]> unit) {
    return all(unit, returns(unit.lines(), Patterns::opposing))
        .map(vector -> new PollDirection(region.reduceScaled(vector), null))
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
