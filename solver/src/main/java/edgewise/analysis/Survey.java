package edgewise.analysis;

import java.util.List;

/** What sampling alone suggests about a region. None of it is proved. */
public sealed interface Survey {
  /**
   * The walk reached the region.
   *
   * @param point where it ended
   * @param bounded false if a second walk found a direction that never leaves the region
   * @param dimension the dimension of the space in which the walk ended
   * @param impliedEqualities the inequalities that left the walk no room
   * @param redundant the inequalities that were never needed to explain a point outside
   */
  record Reached(
      List<Double> point,
      boolean bounded,
      int dimension,
      List<Inequality> impliedEqualities,
      List<Inequality> redundant)
      implements Survey {
    /** Copies the lists. */
    public Reached {
      point = List.copyOf(point);
      impliedEqualities = List.copyOf(impliedEqualities);
      redundant = List.copyOf(redundant);
    }
  }

  /**
   * The walk found no point of the region.
   *
   * @param candidateConflict those that cover the observations, and those that shut the walk in
   */
  record Missed(List<Inequality> candidateConflict) implements Survey {
    /** Copies the list. */
    public Missed {
      candidateConflict = List.copyOf(candidateConflict);
    }
  }
}
