/** How reading grows with a file's size. */
@NullMarked
package edgewise.benchmarks.input;

import org.jspecify.annotations.NullMarked;
