package edgewise.cli.analysis;

import edgewise.analysis.Analysis;
import edgewise.analysis.Classification;
import edgewise.analysis.Conflict;
import edgewise.analysis.Extent;
import edgewise.analysis.Feasible;
import edgewise.analysis.Inequality;
import edgewise.analysis.Survey;
import edgewise.cli.common.Json;
import edgewise.cli.common.Words;
import edgewise.number.Rational;
import edgewise.problem.Region;
import java.util.Collections;
import java.util.List;

/** The output of {@code analyze --json}. */
final class AnalysisJson {
  private AnalysisJson() {}

  static Json of(Region region, Analysis analysis) {
    Json json = start(analysis instanceof Feasible, /* proved= */ true);
    return analysis instanceof Feasible feasible
        ? describe(json, Phrases.variables(region), feasible)
        : ConflictReport.addTo(json, (Conflict) analysis);
  }

  static Json of(Region region, Surveyed surveyed) {
    Survey survey = surveyed.survey();
    Json json =
        start(surveyed.isFeasible(), /* proved= */ false)
            .put("iterations_to_feasibility", surveyed.toFeasibility());
    if (survey instanceof Survey.Reached reached) {
      return json.put("bounded", reached.bounded())
          .put("dimension", reached.dimension())
          .put("redundant", Phrases.names(reached.redundant()))
          .put("implied_equalities", Phrases.names(reached.impliedEqualities()))
          .put("point", Json.of(Phrases.variables(region), reached.point()));
    }
    if (surveyed.holdsOrigin()) {
      List<String> variables = Phrases.variables(region);
      return json.put("point", Json.of(variables, Collections.nCopies(variables.size(), 0.0)));
    }
    return json.put("conflict", Phrases.names(((Survey.Missed) survey).candidateConflict()));
  }

  /** The members that every answer has, as they are for an empty region. */
  private static Json start(boolean feasible, boolean proved) {
    return new Json()
        .put("feasible", feasible)
        .put("bounded", null)
        .put("dimension", null)
        .put("redundant", List.of())
        .put("implied_equalities", List.of())
        .put("conflict", List.of())
        .put("proved", proved);
  }

  private static Json describe(Json json, List<String> variables, Feasible analysis) {
    List<Inequality> redundant =
        analysis.redundant().stream().map(Classification::inequality).toList();
    List<Inequality> duplicates =
        analysis.redundant().stream()
            .filter(finding -> finding.original().isPresent())
            .map(Classification::inequality)
            .toList();
    Json tally = new Json();
    Phrases.tally(analysis.findings()).forEach((test, count) -> tally.put(Words.of(test), count));
    json.put("bounded", analysis.isBounded())
        .put("dimension", analysis.dimension())
        .put("redundant", Phrases.names(redundant))
        .put("implied_equalities", Phrases.names(analysis.impliedEqualities()))
        .put("duplicates", Phrases.names(duplicates))
        .put(
            "point",
            Json.of(variables, analysis.point().stream().map(Rational::doubleValue).toList()));
    if (analysis.extent() instanceof Extent.Unbounded unbounded) {
      json.put("ray", Json.of(variables, unbounded.ray()));
    }
    return json.put("settled_by", tally)
        .put("findings", Phrases.once(analysis.findings()).stream().map(AnalysisJson::of).toList());
  }

  private static Json of(Classification finding) {
    Json json =
        new Json()
            .put("name", finding.inequality().name())
            .put("verdict", finding instanceof Classification.Redundant ? "redundant" : "necessary")
            .put("test", finding.reason());
    if (finding instanceof Classification.Redundant redundant) {
      json.put("implied_by", Phrases.names(redundant.impliedBy().keySet()));
      redundant.original().ifPresent(original -> json.put("repeats", original.name()));
    }
    return json;
  }
}
