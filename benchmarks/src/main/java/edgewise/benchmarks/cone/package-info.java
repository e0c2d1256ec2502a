/** The cost of tangent cones. */
@NullMarked
package edgewise.benchmarks.cone;

import org.jspecify.annotations.NullMarked;
