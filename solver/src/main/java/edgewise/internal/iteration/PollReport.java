package edgewise.internal.iteration;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.run.PollKind;
import java.util.List;

/**
 * What a poll did.
 *
 * @param kind what its failure would show
 * @param workingSet the faces of the cone for its step
 * @param cones the numbers of the cones whose generators it followed
 * @param directions how many it had
 * @param degenerate whether the working set's normals are dependent
 * @param blocked whether failed evaluations leave a failure of the poll without a conclusion
 */
public record PollReport(
    PollKind kind,
    Halfspaces workingSet,
    List<Integer> cones,
    int directions,
    boolean degenerate,
    boolean blocked) {}
