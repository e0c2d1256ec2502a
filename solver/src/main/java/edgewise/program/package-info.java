/**
 * Linear and quadratic programs, solved in floating point or exactly, with the evidence for each
 * verdict; and smooth objectives with a gradient, by the same active-set method.
 */
@NullMarked
package edgewise.program;

import org.jspecify.annotations.NullMarked;
