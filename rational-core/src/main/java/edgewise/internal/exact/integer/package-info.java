/** Integer algorithms that are faster than those of the JDK. */
@NullMarked
package edgewise.internal.exact.integer;

import org.jspecify.annotations.NullMarked;
