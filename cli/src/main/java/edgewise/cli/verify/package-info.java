/** The verify command. */
@NullMarked
package edgewise.cli.verify;

import org.jspecify.annotations.NullMarked;
