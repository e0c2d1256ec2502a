package edgewise.internal.gridsearch;

import edgewise.internal.grid.GridRegion;
import edgewise.internal.grid.Indices;
import edgewise.internal.grid.Reshaped;
import edgewise.internal.region.Preparation;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.trace.Reporter;
import edgewise.number.Rational;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.run.Options;
import java.util.Optional;
import java.util.Set;

/** Prepares the problem that is left for the continuous variables at given grid values. */
final class Slices {
  private final Region written;
  private final Set<Integer> logarithmic;
  private final GridRegion region;
  private final boolean readsExactPoint;
  private final Options options;
  private final Reporter reporter;

  Slices(
      Study study, GridRegion region, boolean readsExactPoint, Options options, Reporter reporter) {
    written = study.region();
    logarithmic = study.logarithmic();
    this.region = region;
    this.readsExactPoint = readsExactPoint;
    this.options = options;
    this.reporter = reporter;
  }

  /** Takes a point of the slice. */
  Optional<PreparedProblem> at(Indices indices, Point point) {
    Rational[] start = region.grid().with(indices, GridSpace.rationals(point));
    Region slice =
        Reshaped.region(
            written,
            region.slice(indices).bounds(),
            start,
            j -> written.variables().get(j).scale());
    return Preparation.of(slice, options.arithmetic(), warning -> {})
        .map(
            nonEmpty ->
                PreparedProblem.of(
                    slice, nonEmpty, logarithmic, readsExactPoint, options, reporter));
  }
}
