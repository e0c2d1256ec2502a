/** The search for studies with several outputs or nonlinear constraints. */
@NullMarked
package edgewise.internal.outputs;

import org.jspecify.annotations.NullMarked;
