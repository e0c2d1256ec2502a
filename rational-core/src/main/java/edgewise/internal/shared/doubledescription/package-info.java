/** The combinatorial side of enumerating extreme rays, which both cores share. */
@NullMarked
package edgewise.internal.shared.doubledescription;

import org.jspecify.annotations.NullMarked;
