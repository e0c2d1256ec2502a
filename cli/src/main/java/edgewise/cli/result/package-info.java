/** The result of a black-box run, as text and as JSON. */
@NullMarked
package edgewise.cli.result;

import org.jspecify.annotations.NullMarked;
