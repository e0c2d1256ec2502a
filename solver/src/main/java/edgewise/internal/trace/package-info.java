/** What a run tells those who write certificates. */
@NullMarked
package edgewise.internal.trace;

import org.jspecify.annotations.NullMarked;
