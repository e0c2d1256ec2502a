/**
 * Bounds on how far the objective can fall from a point. Doubles find each proof, and intervals
 * check it.
 */
@NullMarked
package edgewise.checker.internal.bound;

import org.jspecify.annotations.NullMarked;
