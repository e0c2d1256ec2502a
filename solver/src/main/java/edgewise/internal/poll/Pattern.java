package edgewise.internal.poll;

import edgewise.internal.space.PollDirection;
import java.util.List;

/**
 * The directions that generate one tangent cone.
 *
 * @param number by which the trace knows the cone
 * @param directions its rays, and a positive spanning set of its lines
 * @param degenerate whether its normals are dependent
 */
record Pattern(int number, List<PollDirection> directions, boolean degenerate) {}
