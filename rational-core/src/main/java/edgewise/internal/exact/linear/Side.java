package edgewise.internal.exact.linear;

/**
 * One side of a constraint of a {@link LinearSystem}.
 *
 * @param constraint the constraint's number, variables first
 * @param upper true for the max, false for the min
 */
public record Side(int constraint, boolean upper) {}
