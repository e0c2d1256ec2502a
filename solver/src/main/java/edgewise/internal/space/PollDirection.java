package edgewise.internal.space;

import org.jspecify.annotations.Nullable;

/**
 * A direction of a poll.
 *
 * @param reduced in the reduced coordinates, of a length between 1/2 and 1
 * @param exact in exact arithmetic, the same in the scaled variables
 */
public record PollDirection(double[] reduced, @Nullable LatticeVector exact) {}
