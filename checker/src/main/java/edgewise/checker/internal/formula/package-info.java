/**
 * The checker's own reading of formulas: their enclosures, their gradients and their linear forms.
 */
@NullMarked
package edgewise.checker.internal.formula;

import org.jspecify.annotations.NullMarked;
