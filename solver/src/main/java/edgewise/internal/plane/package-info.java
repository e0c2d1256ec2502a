/** The shape of a region of two dimensions, for drawing it. */
@NullMarked
package edgewise.internal.plane;

import org.jspecify.annotations.NullMarked;
