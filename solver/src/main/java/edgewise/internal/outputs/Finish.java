package edgewise.internal.outputs;

import edgewise.internal.search.Ending;
import edgewise.internal.search.SearchContext;

/**
 * Where a local search ended, and what it had learnt by then.
 *
 * @param context that of its last scales
 * @param lengths the unit of each variable
 * @param noise the largest error of an output, as a share of its change over a unit step; 0 if none
 *     was found
 */
record Finish(Ending ending, SearchContext context, double[] lengths, double noise) {}
