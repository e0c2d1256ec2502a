/** The evaluate command, and the flags of solve for long simulations. */
@NullMarked
package edgewise.cli.simulation;

import org.jspecify.annotations.NullMarked;
