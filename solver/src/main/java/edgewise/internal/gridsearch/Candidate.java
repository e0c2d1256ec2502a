package edgewise.internal.gridsearch;

import edgewise.internal.grid.Indices;

/**
 * A point that may be tried.
 *
 * @param indices its grid values, which are exact
 * @param step to it from the centre, in the reduced coordinates
 */
record Candidate(Indices indices, double[] step) {}
