package edgewise.checker;

import java.util.List;
import java.util.stream.Stream;

/** Why a run claims less than a direct search does. */
enum Scope {
  FREE_POINTS("free-points", "its points are not bound to polls"),
  MERIT("merit", "it ranks points by nonlinear constraints as well as by the objective"),
  RANDOM_VALUES("random-values", "its values are random");

  private final String word;
  private final String reason;

  Scope(String word, String reason) {
    this.word = word;
    this.reason = reason;
  }

  static Scope read(Entry entry) {
    List<String> words = Stream.of(values()).map(scope -> scope.word).toList();
    return values()[words.indexOf(entry.word("reason", words.toArray(String[]::new)))];
  }

  /** A clause about the run. */
  String reason() {
    return reason;
  }

  /** Whether the result need not have the least value, so that nothing is proved about it. */
  boolean claimsFeasibilityAlone() {
    return this != FREE_POINTS;
  }
}
