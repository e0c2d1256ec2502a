package edgewise.internal.shared.activeset;

/**
 * The direction that changes one constraint of the basis and holds the others.
 *
 * @param heading 1 if the constraint's value rises, -1 if it falls
 */
public record Edge(int constraint, int heading) {}
