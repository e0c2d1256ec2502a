/** The combinatorial side of enumerating extreme rays, which both cores share. */
@NullMarked
package edgewise.internal.exact.description;

import org.jspecify.annotations.NullMarked;
