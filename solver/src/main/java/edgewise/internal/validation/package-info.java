/** Measures floating-point generators against exact ones. */
@NullMarked
package edgewise.internal.validation;

import org.jspecify.annotations.NullMarked;
