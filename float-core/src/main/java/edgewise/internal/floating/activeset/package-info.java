/** The floating kernel of the active-set method. */
@NullMarked
package edgewise.internal.floating.activeset;

import org.jspecify.annotations.NullMarked;
