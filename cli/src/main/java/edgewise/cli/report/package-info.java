/** A run as one self-contained page of HTML. */
@NullMarked
package edgewise.cli.report;

import org.jspecify.annotations.NullMarked;
