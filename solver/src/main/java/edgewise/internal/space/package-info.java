/** Where trial points lie: in doubles, or on a rational lattice. */
@NullMarked
package edgewise.internal.space;

import org.jspecify.annotations.NullMarked;
