/** Checking that a run met the hypotheses of its convergence theorem. */
@NullMarked
package edgewise.examples.assumptions;

import org.jspecify.annotations.NullMarked;
