/** Lattices of whole vectors: Hermite normal form, basis reduction and Graver bases. */
@NullMarked
package edgewise.internal.exact.lattice;

import org.jspecify.annotations.NullMarked;
