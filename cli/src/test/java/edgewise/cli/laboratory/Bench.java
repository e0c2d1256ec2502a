package edgewise.cli.laboratory;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A problem file, its journal and a results table in one folder, with ways to ask and tell. */
abstract class Bench {
  static final String MIXTURE =
      """
      [variables]
      water = { min = 0.3, max = 0.8, step = 0.05 }
      oil = { min = 0.05, max = 0.5, step = 0.05 }
      wax = { min = 0, max = 0.3, step = 0.05 }
      glycerin = { min = 0, max = 0.3, step = 0.05 }
      [constraints]
      whole = "water + oil + wax + glycerin = 1"
      stable = "wax >= 0.2 oil"
      """;
  static final String HEADER = "number,water,oil,wax,glycerin";

  @TempDir Path folder;

  /** A row that ask printed. */
  record Recipe(int number, List<Double> x) {
    String row(Object... values) {
      return Stream.of(List.of(number), x, List.of(values))
          .flatMap(List::stream)
          .map(String::valueOf)
          .collect(Collectors.joining(",", "", "\n"));
    }

    /** The greatest on the grid is 90, at 0.6, 0.15, 0.05 and 0.2. */
    double score() {
      double water = x.get(0) - 0.6;
      double oil = x.get(1) - 0.15;
      double wax = x.get(2) - 0.05;
      return 90 - 300 * water * water - 500 * oil * oil - 800 * wax * wax - 200 * oil * wax;
    }
  }

  Path problem() {
    return folder.resolve("cream.toml");
  }

  Path journal() {
    return folder.resolve("cream.journal");
  }

  Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("results.csv"), text);
  }

  void write(String objective) throws IOException {
    Files.writeString(problem(), MIXTURE + "[objective]\n" + objective);
  }

  Run run(String command, Object... rest) {
    return Run.of(
        Stream.concat(Stream.of(command, problem(), "--journal", journal()), Stream.of(rest))
            .toArray());
  }

  List<Recipe> ask(int count) {
    return recipes(run("ask", "--count", count).exits(0).out());
  }

  Run tell(String text, Object... flags) throws IOException {
    return run("tell", Stream.concat(Stream.of(table(text)), Stream.of(flags)).toArray());
  }

  JsonNode result() {
    return run("ask", "--json").json().get("result");
  }

  static List<Recipe> recipes(String csv) {
    return csv.lines()
        .skip(1)
        .map(line -> Stream.of(line.split(",", -1)).map(Double::valueOf).toList())
        .map(cells -> new Recipe(cells.get(0).intValue(), cells.subList(1, cells.size())))
        .toList();
  }

  static List<Double> x(JsonNode result) {
    List<Double> x = new ArrayList<>();
    result.get("x").forEach(coordinate -> x.add(coordinate.asDouble()));
    return x;
  }
}
