/** An iteration's trials: strategies propose them, and the driver alone evaluates them. */
@NullMarked
package edgewise.internal.iteration;

import org.jspecify.annotations.NullMarked;
