/** Testing floating-point generators against the exact cone. */
@NullMarked
package edgewise.examples.validation;

import org.jspecify.annotations.NullMarked;
