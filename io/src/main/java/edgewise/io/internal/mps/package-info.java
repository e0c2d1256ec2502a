/** The MPS format, with its QPS extension. */
@NullMarked
package edgewise.io.internal.mps;

import org.jspecify.annotations.NullMarked;
