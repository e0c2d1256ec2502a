/** Polls: the judges of convergence. */
@NullMarked
package edgewise.internal.poll;

import org.jspecify.annotations.NullMarked;
