/** Arithmetic on dense vectors of doubles. */
@NullMarked
package edgewise.internal.floating.vector;

import org.jspecify.annotations.NullMarked;
