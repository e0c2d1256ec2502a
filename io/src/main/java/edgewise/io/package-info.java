/** Readers of problem files and of other tools' formats. */
@NullMarked
package edgewise.io;

import org.jspecify.annotations.NullMarked;
