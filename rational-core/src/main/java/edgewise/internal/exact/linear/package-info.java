/** Systems of linear constraints with rational data. */
@NullMarked
package edgewise.internal.exact.linear;

import org.jspecify.annotations.NullMarked;
