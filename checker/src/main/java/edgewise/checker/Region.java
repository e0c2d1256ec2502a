package edgewise.checker;

import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The constraints: the bounds of n variables, then the rows. Side 2k is the min of constraint k,
 * and side 2k + 1 its max. A point has a 1 at position n and a direction a 0, so that a side's
 * slack and its rate of change are both products with one vector.
 */
final class Region {
  private final int variables;
  private final List<String> names;
  private final List<Vector> rows;
  private final SortedMap<Integer, Vector> slacks = new TreeMap<>();

  private Region(int variables, List<String> names, List<Vector> rows) {
    this.variables = variables;
    this.names = names;
    this.rows = rows;
  }

  static Region read(Records records) {
    List<Entry> bounds = new ArrayList<>();
    records.forEach("variable", bounds::add);
    Region region = new Region(bounds.size(), new ArrayList<>(), new ArrayList<>());
    bounds.forEach(entry -> region.add(entry, Vector.unit(region.rows.size())));
    records.forEach("row", entry -> region.add(entry, entry.vector("vector", bounds.size())));
    return region;
  }

  /** This region with the bounds of any "widened" records in place of its own. */
  Region widened(Records records, Ledger ledger) {
    Region wider = new Region(variables, names, rows);
    wider.slacks.putAll(slacks);
    records.forEach(
        "widened",
        entry -> {
          int k = entry.index("constraint", rows.size());
          wider.slacks.keySet().removeAll(List.of(2 * k, 2 * k + 1));
          wider.bound(k, entry);
          ledger.require(
              Claim.WIDENING,
              implies(wider, 2 * k) && implies(wider, 2 * k + 1),
              "line %d narrows %s",
              entry.line(),
              names.get(k));
        });
    return wider;
  }

  private boolean implies(Region wider, int side) {
    return !wider.slacks.containsKey(side)
        || (slacks.containsKey(side)
            && wider.slack(side).get(variables).compareTo(slack(side).get(variables)) >= 0);
  }

  private void add(Entry entry, Vector row) {
    names.add(entry.text("name"));
    rows.add(row);
    bound(rows.size() - 1, entry);
  }

  private void bound(int k, Entry entry) {
    Vector constant = Vector.unit(variables);
    if (entry.has("min")) {
      slacks.put(2 * k, rows.get(k).minus(constant.times(entry.number("min"))));
    }
    if (entry.has("max")) {
      slacks.put(2 * k + 1, constant.times(entry.number("max")).minus(rows.get(k)));
    }
  }

  int variables() {
    return variables;
  }

  /** One more than the greatest number that a side can have. */
  int sideBound() {
    return 2 * rows.size();
  }

  /** The sides that have a bound, in order. */
  Collection<Integer> sides() {
    return slacks.keySet();
  }

  /** A side without a bound says 0 &ge; 0, so citing one proves nothing false. */
  Vector slack(int side) {
    return slacks.getOrDefault(side, Vector.ZERO);
  }

  /** The inward normal. */
  Vector normal(int side) {
    return !slacks.containsKey(side)
        ? Vector.ZERO
        : side % 2 == 0 ? rows.get(side / 2) : rows.get(side / 2).negate();
  }

  List<Vector> normals(Collection<Integer> sides) {
    return sides.stream().map(this::normal).toList();
  }

  boolean isOfVariable(int side) {
    return side < 2 * variables;
  }

  /** Whether the side's constraint has its min equal to its max. */
  boolean isOfEquality(int side) {
    return slacks.containsKey(side ^ 1) && slack(side).isEqualTo(slack(side ^ 1).negate());
  }

  String constraintName(int k) {
    return names.get(k);
  }

  String name(int side) {
    return names.get(side / 2) + (side % 2 == 0 ? ".min" : ".max");
  }

  Vector point(Entry entry) {
    return entry.vector("x", variables).plus(Vector.unit(variables));
  }

  /** A record's list of sides, each of which must have a bound. */
  List<Integer> sides(Entry entry) {
    List<Integer> sides = entry.indices("sides", sideBound());
    if (!slacks.keySet().containsAll(sides)) {
      throw entry.refuse("\"sides\" names a side that has no bound");
    }
    return sides;
  }

  /** The first side that a point violates, or that a direction leaves. */
  @Nullable Integer violated(Vector vector) {
    for (Map.Entry<Integer, Vector> side : slacks.entrySet()) {
      if (side.getValue().dot(vector).signum() < 0) {
        return side.getKey();
      }
    }
    return null;
  }

  /** Fails a claim if a point or a direction violates a side. */
  void requireInside(Vector vector, String subject, Claim claim, Ledger ledger) {
    Integer side = violated(vector);
    ledger.require(claim, side == null, "%s violates %s", subject, side == null ? "" : name(side));
  }

  List<String> coordinates(Vector vector) {
    return IntStream.range(0, variables).mapToObj(j -> vector.get(j).toString()).toList();
  }
}
