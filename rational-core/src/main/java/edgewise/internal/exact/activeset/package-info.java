/** Fletcher's active-set method, written once over a kernel, and its exact kernel. */
@NullMarked
package edgewise.internal.exact.activeset;

import org.jspecify.annotations.NullMarked;
