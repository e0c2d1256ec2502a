package edgewise.internal.region;

import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A region that is not empty.
 *
 * @param found its constraints, with those that are equalities though not written so
 * @param start its nearest point to the user's start
 */
public record NonEmptyRegion(ImpliedEqualities.Found found, Rational[] start) {
  public LinearSystem system() {
    return found.system();
  }

  /** The value of each explicit and implied equality, by constraint, with fixed variables first. */
  Map<Integer, Rational> equalities() {
    List<Interval> bounds = found.tightened().bounds();
    Map<Integer, Rational> values = new TreeMap<>();
    for (int k = 0; k < bounds.size(); k++) {
      Rational value = bounds.get(k).min();
      if (value != null && bounds.get(k).isPoint()) {
        values.put(k, value);
      }
    }
    return values;
  }
}
