/**
 * Trust-region steps for known functions of modelled outputs: an objective or residuals, and
 * nonlinear constraints.
 */
@NullMarked
package edgewise.internal.composite;

import org.jspecify.annotations.NullMarked;
