/** The entry point of the command line. */
@NullMarked
package edgewise.cli;

import org.jspecify.annotations.NullMarked;
