package edgewise.cli.analysis;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Survey;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished sampling walk.
 *
 * @param iterations its length
 * @param toFeasibility the iterations until it was inside, if it ever was
 * @param holdsOrigin whether the origin is feasible, as in every cone, whatever the walk found
 */
record Surveyed(Survey survey, int iterations, Optional<Long> toFeasibility, boolean holdsOrigin) {
  static Surveyed of(Region region, long seed, int iterations) {
    List<Long> reached = new ArrayList<>();
    Survey survey = Analyzer.survey(region, seed, iterations, reached::add);
    boolean holdsOrigin =
        Stream.concat(
                region.variables().stream().map(Variable::bounds),
                region.constraints().stream().map(Constraint::bounds))
            .allMatch(bounds -> bounds.contains(Rational.ZERO));
    return new Surveyed(survey, iterations, reached.stream().findFirst(), holdsOrigin);
  }

  boolean isFeasible() {
    return holdsOrigin || survey instanceof Survey.Reached;
  }
}
