package edgewise.io.internal.journal;

import edgewise.problem.Point;

/**
 * A point that was handed out, and whose value may come days later.
 *
 * @param count how many points the user wanted to have open
 */
public record Asked(int number, Point point, int count) implements Line {}
