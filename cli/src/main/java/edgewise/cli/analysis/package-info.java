/** The analyze and sample commands. */
@NullMarked
package edgewise.cli.analysis;

import org.jspecify.annotations.NullMarked;
