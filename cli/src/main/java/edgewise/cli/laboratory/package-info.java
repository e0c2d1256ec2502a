/** The commands for values that come from experiments. */
@NullMarked
package edgewise.cli.laboratory;

import org.jspecify.annotations.NullMarked;
