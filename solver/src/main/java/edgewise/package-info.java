/** The entry point for black-box problems. */
@NullMarked
package edgewise;

import org.jspecify.annotations.NullMarked;
