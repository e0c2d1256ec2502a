/** The solve command. */
@NullMarked
package edgewise.cli.solve;

import org.jspecify.annotations.NullMarked;
