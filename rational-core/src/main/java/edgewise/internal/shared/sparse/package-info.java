/** Sparse LU factorization over any field whose elements fit in doubles. */
@NullMarked
package edgewise.internal.shared.sparse;

import org.jspecify.annotations.NullMarked;
