/** The refusal of bad input, which every reader shares. */
@NullMarked
package edgewise.io.error;

import org.jspecify.annotations.NullMarked;
