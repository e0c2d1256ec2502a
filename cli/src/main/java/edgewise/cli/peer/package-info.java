/** The command that turns another tool's parameter file into a problem file. */
@NullMarked
package edgewise.cli.peer;

import org.jspecify.annotations.NullMarked;
