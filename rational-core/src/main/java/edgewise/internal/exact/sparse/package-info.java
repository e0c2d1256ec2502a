/** Exact solves of sparse integer systems by p-adic lifting. */
@NullMarked
package edgewise.internal.exact.sparse;

import org.jspecify.annotations.NullMarked;
