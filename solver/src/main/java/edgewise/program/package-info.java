/**
 * Linear and quadratic programs, solved in floating point or exactly, with the evidence for each
 * verdict.
 */
@NullMarked
package edgewise.program;

import org.jspecify.annotations.NullMarked;
