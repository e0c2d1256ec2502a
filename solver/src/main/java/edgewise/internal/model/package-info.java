/** A least-change quadratic model of values at scattered points. */
@NullMarked
package edgewise.internal.model;

import org.jspecify.annotations.NullMarked;
