/** Exact numbers and vectors on JScience's integers, and the limits on their size. */
@NullMarked
package edgewise.checker.internal.exact;

import org.jspecify.annotations.NullMarked;
