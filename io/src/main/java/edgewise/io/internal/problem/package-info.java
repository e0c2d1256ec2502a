/** The sections of a problem file. */
@NullMarked
package edgewise.io.internal.problem;

import org.jspecify.annotations.NullMarked;
