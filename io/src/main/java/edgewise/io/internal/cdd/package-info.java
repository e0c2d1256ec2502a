/** The .ine and .ext files of cddlib and lrs. */
@NullMarked
package edgewise.io.internal.cdd;

import org.jspecify.annotations.NullMarked;
