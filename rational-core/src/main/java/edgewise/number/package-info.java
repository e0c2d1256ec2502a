/** Exact numbers. */
@NullMarked
package edgewise.number;

import org.jspecify.annotations.NullMarked;
