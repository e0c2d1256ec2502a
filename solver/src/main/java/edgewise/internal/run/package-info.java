/** A whole run: from the study as written, through its searches, to the result. */
@NullMarked
package edgewise.internal.run;

import org.jspecify.annotations.NullMarked;
