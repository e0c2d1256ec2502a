package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import java.util.List;

/**
 * The trials that were made from one iterate, and what the run says of them.
 *
 * @param cones those that its poll followed
 * @param decrease the improvement that counted as a success
 */
record Iteration(
    Trial centre,
    List<Trial> trials,
    Fraction step,
    Poll poll,
    List<Cones.Cone> cones,
    Fraction decrease,
    boolean success) {

  /** An adaptive poll replaces the generators of a cone that has too many. */
  enum Poll {
    NONE,
    GENERATORS,
    ADAPTIVE
  }

  static Iteration read(Entry entry, Trial centre, List<Trial> trials, Cones cones) {
    Poll poll =
        switch (entry.word("poll", "none", "generators", "adaptive")) {
          case "generators" -> Poll.GENERATORS;
          case "adaptive" -> Poll.ADAPTIVE;
          default -> Poll.NONE;
        };
    return new Iteration(
        centre,
        trials,
        entry.positive("step"),
        poll,
        cones.cited(entry),
        entry.number("decrease").abs(),
        entry.flag("success"));
  }

  boolean isFailedPoll() {
    return poll != Poll.NONE && !success;
  }
}
