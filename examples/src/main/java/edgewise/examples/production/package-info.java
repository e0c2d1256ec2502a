/** Production runs: parallel, resumable, and on a cluster. */
@NullMarked
package edgewise.examples.production;

import org.jspecify.annotations.NullMarked;
