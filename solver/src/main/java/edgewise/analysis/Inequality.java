package edgewise.analysis;

/**
 * One side of a variable's bounds or of a row. Its <em>slack</em> is a &middot; x - min for a lower
 * side and max - a &middot; x for an upper side, so it holds where its slack is not negative.
 *
 * @param name NAME.min or NAME.max; just NAME for a row with one side and for both sides of an
 *     equality row
 * @param constraint the variable's position, or the number of variables plus the row's position
 * @param upper true for the max, false for the min
 */
public record Inequality(String name, int constraint, boolean upper) {}
