package edgewise.internal.gridsearch;

import edgewise.internal.grid.GridPreparation;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.stochastic.GridMoves;
import edgewise.internal.trace.Reporter;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Search;
import java.util.function.Function;

/** What is fixed before the first evaluation of a study with a grid. */
public final class GridProblem {
  private final Study study;

  private final Slices slices;
  private final GridSpace space;
  private final PreparedProblem prepared;

  public GridProblem(
      Study study,
      GridPreparation.Found found,
      boolean readsExactPoint,
      Options options,
      Reporter reporter) {
    this.study = study;

    if (options.search() == Search.NONE) {
      reporter.warn(
          "a model always guides the integer and stepped variables; only the continuous ones are searched without one");
    }
    // A row of grid variables holds exactly, and may be tight at every good point.
    Options lenient = options.toBuilder().strict(false).build();
    PreparedProblem relaxed =
        PreparedProblem.of(found.scaled(), found.relaxed(), readsExactPoint, lenient, reporter);
    slices = new Slices(study, found.region(), readsExactPoint, options, reporter);
    space = new GridSpace(relaxed, found, slices, options);
    prepared = relaxed.within(space, space.at(found.relaxed().start()));
  }

  /** The continuous region around the grid points, with a space that holds those alone. */
  public PreparedProblem prepared() {
    return prepared;
  }

  /** What a search under random values needs of the grid. */
  public GridMoves neighbours(SearchContext context) {
    return new GridNeighbours(Explorer.of(context, space, study), slices);
  }

  /** Takes the context of the prepared problem, and the search for continuous variables. */
  public GridSearch search(SearchContext context, Function<SearchContext, LocalSearch> continuous) {
    return new GridSearch(Explorer.of(context, space, study), slices, continuous);
  }
}
