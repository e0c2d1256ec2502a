package edgewise.cli.result;

import edgewise.analysis.Analyzer;
import edgewise.cli.analysis.ConflictReport;
import edgewise.cli.common.Json;
import edgewise.number.Rational;
import edgewise.problem.Point;
import edgewise.run.Neighbourhood;
import edgewise.run.Result;
import java.util.List;

/** A black-box run's result as JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** Returns the object that --json prints. */
  public static Json of(Solved solved) {
    Result result = solved.result();
    Json json =
        new Json()
            .put("status", result.status())
            .put("reason", solved.ended().reason())
            .put("objective", result.best().map(best -> best.value().value()))
            .put("x", result.best().map(best -> point(solved, best.point())))
            .put("evaluations", result.evaluations());
    result.best().ifPresent(best -> putExact(json, solved, best));
    solved.ended().assessment().ifPresent(assessment -> OutputTables.put(json, assessment));
    solved.ended().fit().ifPresent(fit -> OutputTables.put(json, fit));
    solved.ended().neighbours().ifPresent(tried -> json.put("neighbours", neighbours(tried)));
    result.optimality().ifPresent(optimality -> putOptimality(json, optimality));
    solved.ended().noise().ifPresent(noise -> json.put("noise", noise));
    result.infeasibility().ifPresent(why -> putInfeasibility(json, solved, why));
    solved.ended().standardError().ifPresent(error -> json.put("standard_error", error));
    if (solved.options().async()) {
      solved.ended().utilization().ifPresent(share -> json.put("utilization", share));
    }
    Result.Effort effort = result.effort();
    return json.put("failures", effort.failures())
        .put("first_failure", effort.firstFailure())
        .put("iterations", effort.iterations())
        .put("step", effort.step())
        .put("final_poll", result.finalPoll())
        .put("cross_check", crossCheck(result.crossCheck()))
        .put("warnings", solved.warnings());
  }

  private static void putExact(Json json, Solved solved, Result.Best best) {
    List<Rational> x = best.point().exact().orElse(null);
    if (x == null) {
      return;
    }
    json.put("exact", new Json().put("x", Json.of(solved.names(), x)));
    if (solved.digits() != null) {
      json.put(
          "decimal",
          new Json()
              .put("objective", solved.value(best))
              .put("x", Json.of(solved.names(), solved.coordinates(best.point()))));
    }
  }

  private static void putOptimality(Json json, Result.Optimality optimality) {
    Json multipliers = new Json();
    optimality.multipliers().forEach(multipliers::put);
    optimality.equalities().forEach(name -> multipliers.put(name, null));
    json.put("multipliers", multipliers)
        .put("multipliers_unique", optimality.unique())
        .put("stationarity", optimality.stationarity());
  }

  private static void putInfeasibility(Json json, Solved solved, Result.Infeasibility why) {
    json.put("conflict", why.conflict());
    Analyzer.conflict(solved.study().region())
        .ifPresent(found -> ConflictReport.addTo(json, found));
    json.put("least_violating", why.leastViolating().map(x -> point(solved, x)));
  }

  private static Json neighbours(Neighbourhood tried) {
    return new Json()
        .put("kind", tried.kind())
        .put("count", tried.count())
        .put("failures", tried.failures());
  }

  private static Json crossCheck(Result.CrossCheck check) {
    return new Json()
        .put("cones", check.cones())
        .put("checked", check.checked())
        .put("replaced", check.replaced())
        .put("worst_angle", check.worstAngle());
  }

  private static Json point(Solved solved, Point x) {
    return Json.of(solved.names(), Json.coordinates(x));
  }
}
