/** The trials of one iteration, and what is reported of them. */
@NullMarked
package edgewise.internal.trial;

import org.jspecify.annotations.NullMarked;
