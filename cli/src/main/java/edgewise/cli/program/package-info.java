/** The part of solve for linear and quadratic programs. */
@NullMarked
package edgewise.cli.program;

import org.jspecify.annotations.NullMarked;
