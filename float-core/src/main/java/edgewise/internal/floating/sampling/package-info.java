/** Hit-and-run, ray shooting and Asgari's algorithm, in doubles. */
@NullMarked
package edgewise.internal.floating.sampling;

import org.jspecify.annotations.NullMarked;
