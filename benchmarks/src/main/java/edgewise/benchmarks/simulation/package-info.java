/** What workers save, and what journals and protocols cost. */
@NullMarked
package edgewise.benchmarks.simulation;

import org.jspecify.annotations.NullMarked;
