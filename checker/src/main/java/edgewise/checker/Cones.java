package edgewise.checker;

import edgewise.checker.internal.bound.CosineMeasure;
import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's tangent cones, in the scaled variables. Each is judged once, when it is read. */
final class Cones {
  // A step of this many roundings survives being added to a point in doubles.
  private static final Fraction VISIBLE = Fraction.of(1024);

  private final Region region;
  private final Rules rules;
  private final RegionProofs proofs;
  private final Ledger ledger;
  private final List<Vector> equalities;
  private final List<Vector> space;

  /** The scaled normals of the sides whose slack is not the same all over the region. */
  private final Map<Integer, Vector> faces = new TreeMap<>();

  private final List<Cone> cones = new ArrayList<>();
  private final Map<Set<Integer>, Cone> byWorkingSet = new HashMap<>();
  private double worstAngle;

  /** A working set and its generators; in an exact run also the directions that a poll follows. */
  record Cone(
      Set<Integer> faces, Generators generators, List<Vector> returns, List<Direction> directions) {
    boolean isPoint() {
      return generators.lines().isEmpty() && generators.rays().isEmpty();
    }

    double cosineMeasure(int variables) {
      Function<List<Vector>, List<double[]>> units =
          vectors -> vectors.stream().map(vector -> vector.toUnit(variables)).toList();
      return CosineMeasure.of(
          units.apply(generators.lines()), units.apply(returns), units.apply(generators.rays()));
    }
  }

  Cones(Region region, Rules rules, RegionProofs proofs, Ledger ledger) {
    this.region = region;
    this.rules = rules;
    this.proofs = proofs;
    this.ledger = ledger;
    equalities = normals(proofs.equalities());
    space = Enumeration.nullSpace(region.variables(), equalities);
    for (int side : region.sides()) {
      Vector normal = region.normal(side).times(rules.scales());
      if (!Generators.isOrthogonal(normal, space)) {
        faces.put(side, normal);
      }
    }
    ledger.open(Claim.FEASIBLE_GENERATORS, Claim.COMPLETE_GENERATORS);
  }

  private List<Vector> normals(Set<Integer> sides) {
    return sides.stream().map(side -> region.normal(side).times(rules.scales())).toList();
  }

  /** The scaled normals of the explicit and implied equalities. */
  List<Vector> equalities() {
    return equalities;
  }

  int dimension() {
    return space.size();
  }

  void read(Records records) {
    Entry entry = records.take("cone");
    if (entry.index("number", cones.size() + 1) != cones.size()) {
      throw entry.refuse("cones must be numbered from 0, in order");
    }
    Set<Integer> sides = new TreeSet<>(region.sides(entry));
    sides.retainAll(faces.keySet());
    int n = region.variables();
    List<Vector> lines = records.vectors("line", n);
    List<Vector> returns = records.vectors("return", n);
    Generators given = new Generators(lines, records.vectors("ray", n));
    String name = "cone " + cones.size();
    if (rules.exact()) {
      cones.add(judgeExact(name, sides, given, returns));
    } else {
      cones.add(new Cone(sides, given, returns, List.of()));
      judgeRounded(name, normals(sides), given);
    }
  }

  private Cone judgeExact(String name, Set<Integer> sides, Generators given, List<Vector> returns) {
    List<Vector> rows = normals(sides);
    List<Vector> level = Stream.concat(given.lines().stream(), returns.stream()).toList();
    new Generators(level, given.rays()).checkFeasible(name, equalities, rows, ledger);
    ledger.attempt(
        Claim.COMPLETE_GENERATORS,
        name,
        () -> {
          given.checkComplete(
              name, Enumeration.cone(space, rows), rows, region.variables(), ledger);
          boolean spanned = spanPositively(given.lines(), returns);
          ledger.require(
              Claim.COMPLETE_GENERATORS,
              spanned,
              "%s has lines that are followed one way only",
              name);
        });
    List<Vector> all = Stream.concat(level.stream(), given.rays().stream()).toList();
    ledger.require(
        Claim.FINITE_PATTERNS,
        all.stream().allMatch(Vector::isWhole),
        "%s has a generator that is not integral",
        name);
    Cone cone =
        new Cone(
            sides, given, returns, all.stream().map(v -> Direction.of(v, rules.scales())).toList());
    Cone first = byWorkingSet.computeIfAbsent(sides, key -> cone);
    ledger.require(
        Claim.FINITE_PATTERNS,
        first.directions == cone.directions,
        "%s repeats a working set",
        name);
    return cone;
  }

  /** Either each line has its negation, or one return is a combination with negative weights. */
  private boolean spanPositively(List<Vector> lines, List<Vector> returns) {
    if (returns.size() != 1) {
      return returns.size() == lines.size()
          && IntStream.range(0, lines.size())
              .allMatch(k -> returns.get(k).isEqualTo(lines.get(k).negate()));
    }
    List<Vector> columns = Stream.concat(lines.stream(), returns.stream()).toList();
    List<Vector> rows =
        IntStream.range(0, region.variables()).mapToObj(j -> row(columns, j)).toList();
    return Enumeration.nullSpace(columns.size(), rows).stream()
        .map(weights -> weights.times(weights.get(0)))
        .anyMatch(weights -> weights.size() == columns.size() && weights.isEqualTo(weights.abs()));
  }

  private static Vector row(List<Vector> columns, int j) {
    return Vector.of(
        IntStream.range(0, columns.size())
            .boxed()
            .collect(Collectors.toMap(k -> k, k -> columns.get(k).get(j))));
  }

  private void judgeRounded(String name, List<Vector> rows, Generators given) {
    ledger.attempt(
        Claim.FEASIBLE_GENERATORS,
        name,
        () -> rounded(name, given).checkFeasible(equalities, rows));
    ledger.attempt(
        Claim.COMPLETE_GENERATORS,
        name,
        () -> {
          double angle = rounded(name, given).checkComplete(Enumeration.cone(space, rows));
          worstAngle = Math.max(worstAngle, angle);
        });
  }

  private RoundedCone rounded(String name, Generators given) {
    return new RoundedCone(name, given, region.variables(), ledger);
  }

  List<Cone> cited(Entry iteration) {
    return iteration.indices("cones", cones.size()).stream().distinct().map(cones::get).toList();
  }

  /** Whether some cones include the one for each radius around x, up to the declared radius. */
  boolean areNested(List<Cone> polled, Vector x) {
    Fraction limit = rules.nestedRadius().power(2);
    TreeMap<Fraction, List<Integer>> bySquaredDistance =
        new TreeMap<>(Map.of(Fraction.ZERO, new ArrayList<>()));
    faces.forEach(
        (side, normal) -> {
          Fraction square = squaredDistance(side, normal, x);
          if (!proofs.isDropped(side) && square.compareTo(limit) <= 0) {
            bySquaredDistance.computeIfAbsent(square, key -> new ArrayList<>()).add(side);
          }
        });
    Set<Integer> within = new HashSet<>();
    for (List<Integer> next : bySquaredDistance.values()) {
      within.addAll(next);
      if (polled.stream().noneMatch(cone -> cone.faces.equals(within))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a cone's faces are near enough to x to be in the working set of a poll. */
  boolean isNear(Cone cone, Vector x, Fraction step) {
    Fraction limit = step.times(Fraction.of(2)).plus(rules.nestedRadius()).power(2);
    return faces.entrySet().stream()
        .filter(face -> cone.faces.contains(face.getKey()))
        .allMatch(face -> squaredDistance(face.getKey(), face.getValue(), x).compareTo(limit) <= 0);
  }

  private Fraction squaredDistance(int side, Vector normal, Vector x) {
    return region.slack(side).dot(x).power(2).over(normal.dot(normal));
  }

  /** Whether a step along some basis vector stays inside every face, and is far above rounding. */
  boolean hasRoom(Vector x, Fraction step) {
    return space.stream()
        .map(vector -> Direction.of(vector, rules.scales()).inX().times(step))
        .filter(
            s ->
                s.support()
                    .allMatch(j -> s.get(j).abs().compareTo(x.get(j).halfUlp().times(VISIBLE)) > 0))
        .flatMap(s -> Stream.of(x.plus(s), x.minus(s)))
        .anyMatch(
            end ->
                faces.keySet().stream()
                    .allMatch(side -> region.slack(side).dot(end).signum() >= 0));
  }

  /** All that were read so far. */
  List<Cone> all() {
    return cones;
  }

  /** Counts the cones of all of a run's setups. */
  static void summarize(List<Cones> setups, Ledger ledger) {
    String count = "cones enumerated: " + setups.stream().mapToInt(c -> c.cones.size()).sum();
    double angle = setups.stream().mapToDouble(c -> c.worstAngle).max().orElse(0);
    boolean exact = setups.stream().allMatch(c -> c.rules.exact());
    ledger.remark(
        Claim.COMPLETE_GENERATORS,
        exact ? count : count + "; worst angle " + RoundedCone.brief(angle));
  }
}
