/** Linear and quadratic programs: floating point proposes, exact arithmetic decides. */
@NullMarked
package edgewise.internal.program;

import org.jspecify.annotations.NullMarked;
