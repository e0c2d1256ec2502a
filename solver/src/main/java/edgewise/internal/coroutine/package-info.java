/** Lets a search that is written as a plain loop be driven from outside, by ask and tell. */
@NullMarked
package edgewise.internal.coroutine;

import org.jspecify.annotations.NullMarked;
