/** What the search costs, in evaluations and in its own time. */
@NullMarked
package edgewise.benchmarks.search;

import org.jspecify.annotations.NullMarked;
