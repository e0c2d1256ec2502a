package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import java.util.Map;
import java.util.TreeMap;

/** The variables that take only whole multiples of a step. */
final class Grid {
  private final Region region;
  private final Map<Integer, Fraction> steps = new TreeMap<>();

  Grid(Region region) {
    this.region = region;
  }

  void read(Entry entry) {
    if (steps.put(entry.index("variable", region.variables()), entry.positive("step")) != null) {
      throw entry.refuse("this variable already has a grid");
    }
  }

  /** The steps, by variable. */
  Map<Integer, Fraction> steps() {
    return steps;
  }

  /** A floating run's coordinate need only be the double that is nearest to a multiple. */
  void check(Vector x, boolean exact, String subject, Ledger ledger) {
    steps.forEach(
        (j, step) -> {
          Fraction miss = x.get(j).minus(x.get(j).over(step).rounded().times(step)).abs();
          ledger.require(
              Claim.GRID,
              miss.compareTo(exact ? Fraction.ZERO : x.get(j).halfUlp()) <= 0,
              "%s has %s off the multiples of %s",
              subject,
              region.constraintName(j),
              step);
        });
  }
}
