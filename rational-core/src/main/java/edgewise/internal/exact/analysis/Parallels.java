package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Groups the sides that are parallel on a region's affine hull. Only the strongest of a group can
 * be necessary, and of equally strong ones the first is kept.
 */
public final class Parallels {
  private final int variables;
  private final Map<Side, IntegerVector> restricted = new HashMap<>();
  private final Map<IntegerVector, Side> strongestByNormal = new HashMap<>();
  private final Map<Side, Side> originals = new HashMap<>();

  /** Takes the inequalities that hold with equality on the hull. */
  public Parallels(LinearSystem system, AffineHull hull, Set<Side> tight) {
    this.variables = system.variables();
    Map<IntegerVector, Side> looseRows = new HashMap<>();
    Map<IntegerVector, Side> tightRows = new HashMap<>();
    Map<IntegerVector, Side> equalityRows = new HashMap<>();
    for (Side side : system.sides()) {
      boolean ofEquality = Sides.isOfEquality(system, side);
      if (ofEquality || tight.contains(side)) {
        // These vanish on the hull, so they are compared as they were written.
        IntegerVector row = IntegerVector.of(Sides.homogeneous(system, side));
        noteDuplicate(side, row, ofEquality ? equalityRows : tightRows);
      } else {
        IntegerVector row = hull.restrict(system, side);
        restricted.put(side, row);
        noteDuplicate(side, row, looseRows);
        if (!isConstant(row)) {
          strongestByNormal.merge(normal(row), side, this::stronger);
        }
      }
    }
  }

  /** The strongest side of each group, in order. */
  public List<Side> candidates() {
    return strongestByNormal.values().stream().sorted(Sides.ORDER).toList();
  }

  /** A loose side's slack on the hull, as {@link AffineHull#restrict} gives it. */
  public IntegerVector row(Side side) {
    return Objects.requireNonNull(restricted.get(side));
  }

  /** The first side that says the same as this one, if there is an earlier one. */
  public Optional<Side> original(Side side) {
    return Optional.ofNullable(originals.get(side));
  }

  /** The strongest side of a loose side's group; empty if its slack is constant on the hull. */
  public Optional<Side> strongest(Side side) {
    return Optional.ofNullable(restricted.get(side))
        .filter(row -> !isConstant(row))
        .map(row -> strongestByNormal.get(normal(row)));
  }

  private void noteDuplicate(Side side, IntegerVector row, Map<IntegerVector, Side> seen) {
    Side first = isConstant(row) ? null : seen.putIfAbsent(row, side);
    if (first != null) {
      originals.put(side, first);
    }
  }

  private boolean isConstant(IntegerVector row) {
    return row.size() == 0 || row.index(0) == variables;
  }

  private IntegerVector normal(IntegerVector row) {
    return row.restrict(j -> j < variables);
  }

  private Side stronger(Side first, Side later) {
    return offset(row(later)).compareTo(offset(row(first))) < 0 ? later : first;
  }

  private Rational offset(IntegerVector row) {
    return Rational.of(row.get(variables), row.value(0).abs());
  }
}
