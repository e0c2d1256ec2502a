package edgewise.analysis;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.region.Regions;
import edgewise.problem.Region;

/**
 * One side of a variable's bounds or of a row. Its <em>slack</em> is a &middot; x - min for a lower
 * side and max - a &middot; x for an upper side, so it holds where its slack is not negative.
 *
 * @param name NAME.min or NAME.max; just NAME for a row with one side and for both sides of an
 *     equality row. A two-sided row that has a variable's name is row:NAME.min or row:NAME.max.
 * @param constraint the variable's position, or the number of variables plus the row's position
 * @param upper true for the max, false for the min
 */
public record Inequality(String name, int constraint, boolean upper) {
  /** Returns one side of a region's constraint, with the name that results give it. */
  public static Inequality of(Region region, int constraint, boolean upper) {
    return new Inequality(Regions.name(region, new Side(constraint, upper)), constraint, upper);
  }
}
