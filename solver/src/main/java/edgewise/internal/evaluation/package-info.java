/** The one place that calls the objective: memory, budget, workers and retries. */
@NullMarked
package edgewise.internal.evaluation;

import org.jspecify.annotations.NullMarked;
