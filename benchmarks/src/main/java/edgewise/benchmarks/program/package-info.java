/** Linear and quadratic programs beside ojAlgo. */
@NullMarked
package edgewise.benchmarks.program;

import org.jspecify.annotations.NullMarked;
