/**
 * What is tried where polls and a quadratic model are not enough: wrong scales, noise, kinks and
 * walls of failures.
 */
@NullMarked
package edgewise.internal.remedy;

import org.jspecify.annotations.NullMarked;
