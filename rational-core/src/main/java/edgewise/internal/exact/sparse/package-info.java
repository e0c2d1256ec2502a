/** Sparse elimination over any field, and exact solves by p-adic lifting. */
@NullMarked
package edgewise.internal.exact.sparse;

import org.jspecify.annotations.NullMarked;
