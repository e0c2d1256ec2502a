/** One local search: Algorithm 8.1 of Lewis, Shepherd and Torczon (2007), and what guides it. */
@NullMarked
package edgewise.internal.search;

import org.jspecify.annotations.NullMarked;
