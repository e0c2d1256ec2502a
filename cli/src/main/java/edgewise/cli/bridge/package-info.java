/** The protocol by which the Python package drives a run over pipes. */
@NullMarked
package edgewise.cli.bridge;

import org.jspecify.annotations.NullMarked;
