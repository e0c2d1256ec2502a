package edgewise.io.internal;

import edgewise.number.Rational;
import edgewise.problem.Grid;
import edgewise.problem.Region;
import java.util.HashMap;
import java.util.Map;

/**
 * A region as a file gives it.
 *
 * @param steps those of its integer and stepped variables, by name
 */
public record SteppedRegion(Region region, Map<String, Rational> steps) {
  public static SteppedRegion continuous(Region region) {
    return new SteppedRegion(region, Map.of());
  }

  /** The steps by the variables' positions. */
  public Grid grid() {
    Map<Integer, Rational> byPosition = new HashMap<>();
    for (int j = 0; j < region.variables().size(); j++) {
      Rational step = steps.get(region.variables().get(j).name());
      if (step != null) {
        byPosition.put(j, step);
      }
    }
    return Grid.of(byPosition);
  }
}
