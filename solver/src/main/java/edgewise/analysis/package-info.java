/** What is redundant, implied or in conflict among linear constraints, and feasible samples. */
@NullMarked
package edgewise.analysis;

import org.jspecify.annotations.NullMarked;
