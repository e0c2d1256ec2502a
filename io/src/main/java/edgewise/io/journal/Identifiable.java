package edgewise.io.journal;

import java.util.Map;

/** An objective that can say what its values depend on, so that a journal notices a change. */
public interface Identifiable {
  /**
   * Returns each thing that the values depend on, as text, by a name that fits the sentence "the
   * ... changed", such as "formula". A journal keeps only a digest of each text.
   */
  Map<String, String> identity();
}
