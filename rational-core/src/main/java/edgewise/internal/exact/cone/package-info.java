/** Polyhedral cones and their exact generators. */
@NullMarked
package edgewise.internal.exact.cone;

import org.jspecify.annotations.NullMarked;
