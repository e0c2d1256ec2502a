/** The convert command. */
@NullMarked
package edgewise.cli.convert;

import org.jspecify.annotations.NullMarked;
