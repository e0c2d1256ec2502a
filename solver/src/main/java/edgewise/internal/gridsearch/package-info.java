/** The search over integer and stepped variables, in which the continuous ones follow. */
@NullMarked
package edgewise.internal.gridsearch;

import org.jspecify.annotations.NullMarked;
