package edgewise.analysis;

/**
 * The exact analysis of a region: a description if it has a point, and a conflict if it has none.
 *
 * <p>Each verdict comes with its evidence, which is a point, a direction or a sum of {@linkplain
 * Inequality slacks} with positive weights. Such a sum is non-negative on the region, so it can be
 * checked by arithmetic alone.
 */
public sealed interface Analysis permits Feasible, Conflict {}
