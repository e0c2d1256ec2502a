package edgewise.cli.laboratory;

import edgewise.cli.common.Json;
import edgewise.cli.result.ResultJson;
import edgewise.cli.result.Solved;
import edgewise.io.journal.Laboratory;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import edgewise.run.Options;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An open laboratory, with what ask and tell say about it. */
record Campaign(
    String name, Study study, Options options, Laboratory laboratory, List<String> warnings)
    implements AutoCloseable {

  List<String> variables() {
    return study.region().variables().stream().map(Variable::name).toList();
  }

  /** Returns how the run stands. */
  Solved standing() {
    StudyResult result = laboratory.result();
    List<String> all =
        Stream.concat(warnings.stream(), result.result().warnings().stream()).distinct().toList();
    return new Solved(name, study, options, result, null, all);
  }

  /** Returns the members that the JSON of both commands has. */
  Json json(Solved standing) {
    List<Json> points = new ArrayList<>();
    laboratory
        .pending()
        .forEach(
            (number, point) ->
                points.add(
                    new Json()
                        .put("number", number)
                        .put("x", Json.of(variables(), Json.coordinates(point)))));
    Json result = ResultJson.of(standing);
    return new Json()
        .put("finished", isFinished(standing))
        .put("pending", points)
        .put("result", isFinished(standing) ? result : result.put("status", "running"));
  }

  static boolean isFinished(Solved standing) {
    return standing.result().status() != Status.INTERRUPTED;
  }

  @Override
  public void close() {
    laboratory.close();
  }
}
