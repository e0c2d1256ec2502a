/** The points of a region whose integer and stepped variables are on their grid. */
@NullMarked
package edgewise.internal.grid;

import org.jspecify.annotations.NullMarked;
