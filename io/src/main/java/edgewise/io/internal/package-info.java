/** What the readers share: text as people save it, and hints for misspelt names. */
@NullMarked
package edgewise.io.internal;

import org.jspecify.annotations.NullMarked;
