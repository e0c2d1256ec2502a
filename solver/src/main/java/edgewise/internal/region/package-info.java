/** The passage between the public region and the cores' systems. */
@NullMarked
package edgewise.internal.region;

import org.jspecify.annotations.NullMarked;
