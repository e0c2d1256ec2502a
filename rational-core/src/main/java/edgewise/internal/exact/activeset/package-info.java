/** The active-set method's exact kernel. */
@NullMarked
package edgewise.internal.exact.activeset;

import org.jspecify.annotations.NullMarked;
