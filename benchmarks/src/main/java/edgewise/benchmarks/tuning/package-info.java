/** Generated smooth problems with known minima, on which the model's constants are chosen. */
@NullMarked
package edgewise.benchmarks.tuning;

import org.jspecify.annotations.NullMarked;
