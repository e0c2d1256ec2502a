/** Problems of any size that the benchmarks share. */
@NullMarked
package edgewise.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
