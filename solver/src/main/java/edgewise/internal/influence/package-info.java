/**
 * Estimates, from the evaluations of a finished run, how much each variable matters at its result.
 */
@NullMarked
package edgewise.internal.influence;

import org.jspecify.annotations.NullMarked;
