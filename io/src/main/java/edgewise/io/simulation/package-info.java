/** External programs as objectives. */
@NullMarked
package edgewise.io.simulation;

import org.jspecify.annotations.NullMarked;
