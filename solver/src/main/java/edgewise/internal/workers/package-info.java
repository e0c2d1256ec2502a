/**
 * Runs a black box at the points that an optimizer asks for: here, on a pool, or on an executor.
 */
@NullMarked
package edgewise.internal.workers;

import org.jspecify.annotations.NullMarked;
