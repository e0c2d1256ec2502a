/** The generators of polyhedral cones in doubles. */
@NullMarked
package edgewise.internal.floating.cone;

import org.jspecify.annotations.NullMarked;
