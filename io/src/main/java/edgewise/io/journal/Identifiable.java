package edgewise.io.journal;

import java.util.Map;

/** An objective that can say what its values depend on, so that a journal notices a change. */
public interface Identifiable {
  /**
   * The name of a part that changes only how many digits the values have. It is free to change
   * until the journal holds an exact point, so that a floating run can be refined.
   */
  String PRECISION = "precision";

  /**
   * Returns each thing that the values depend on, as text, by a name that fits the sentence "the
   * ... changed", such as "formula". A journal keeps only a digest of each text.
   */
  Map<String, String> identity();
}
