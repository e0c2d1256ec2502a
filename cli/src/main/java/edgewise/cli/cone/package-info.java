/** The cone command. */
@NullMarked
package edgewise.cli.cone;

import org.jspecify.annotations.NullMarked;
