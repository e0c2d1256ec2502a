/** The journal's file: checksummed lines of JSON. */
@NullMarked
package edgewise.io.internal.journal;

import org.jspecify.annotations.NullMarked;
