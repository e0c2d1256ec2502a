/** Fletcher's active-set method, written once over a kernel that each core supplies. */
@NullMarked
package edgewise.internal.shared.activeset;

import org.jspecify.annotations.NullMarked;
