/**
 * Polynomial models of a black box's outputs, fitted to the nearest evaluations by Gaussian process
 * regression.
 */
@NullMarked
package edgewise.internal.regression;

import org.jspecify.annotations.NullMarked;
