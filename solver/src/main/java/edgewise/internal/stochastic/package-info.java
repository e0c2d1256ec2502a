/** The search for the best mean of random values: regression on many points, and repeats. */
@NullMarked
package edgewise.internal.stochastic;

import org.jspecify.annotations.NullMarked;
