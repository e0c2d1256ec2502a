/**
 * What the values around a point show: their variation, their noise, and whether it is stationary.
 */
@NullMarked
package edgewise.internal.evidence;

import org.jspecify.annotations.NullMarked;
