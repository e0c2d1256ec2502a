/**
 * The constants that decide how many evaluations a run takes, each with its reason. Tolerances that
 * only allow for rounding stay beside the arithmetic that needs them.
 */
@NullMarked
package edgewise.internal.tuning;

import org.jspecify.annotations.NullMarked;
