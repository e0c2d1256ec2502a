/** Formulas: parsed once, then evaluated in doubles or to any precision, or read as linear rows. */
@NullMarked
package edgewise.io.internal.formula;

import org.jspecify.annotations.NullMarked;
