/** Constraint analysis on random systems. */
@NullMarked
package edgewise.benchmarks.analysis;

import org.jspecify.annotations.NullMarked;
