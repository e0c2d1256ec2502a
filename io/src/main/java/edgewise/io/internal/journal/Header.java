package edgewise.io.internal.journal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The objective whose values a journal holds.
 *
 * @param variables the names of the coordinates, in order
 * @param outputs the names of the outputs, in order, if there are several
 * @param objective a digest of each thing that the values depend on, by its name
 * @param asks whether points that await a value may follow
 */
public record Header(
    List<String> variables, List<String> outputs, Map<String, String> objective, boolean asks) {
  /**
   * The part of an objective that changes only how many digits its values have. It is free to
   * change until the journal holds an exact point, so that a floating run can be refined.
   */
  public static final String PRECISION = "precision";

  /** Returns the oldest version of the format that has all that it needs. */
  int version() {
    return asks ? Records.ASKING_VERSION : outputs.isEmpty() ? 1 : 2;
  }

  /** Returns the number of outputs of each evaluation. */
  public int width() {
    return Math.max(1, outputs.size());
  }

  /** Returns the names of the objective's parts that differ in another header. */
  public List<String> changesIn(Header other) {
    return Stream.concat(objective.keySet().stream(), other.objective.keySet().stream())
        .distinct()
        .filter(part -> !Objects.equals(objective.get(part), other.objective.get(part)))
        .sorted()
        .toList();
  }
}
