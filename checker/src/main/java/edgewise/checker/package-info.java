/** Judges certificates in exact arithmetic. Start at {@link edgewise.checker.Checker}. */
@NullMarked
package edgewise.checker;

import org.jspecify.annotations.NullMarked;
