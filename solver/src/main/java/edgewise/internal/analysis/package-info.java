/** Constraint analysis: cheap tests settle what they can, and linear programs the rest. */
@NullMarked
package edgewise.internal.analysis;

import org.jspecify.annotations.NullMarked;
