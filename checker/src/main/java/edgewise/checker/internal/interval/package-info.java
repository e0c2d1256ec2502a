/** Interval arithmetic on doubles, rounded outward. */
@NullMarked
package edgewise.checker.internal.interval;

import org.jspecify.annotations.NullMarked;
