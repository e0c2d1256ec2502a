/** The checker's own reading of problem files. */
@NullMarked
package edgewise.checker.internal.problem;

import org.jspecify.annotations.NullMarked;
