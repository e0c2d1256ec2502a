package edgewise.cli.verify;

import edgewise.analysis.Inequality;
import edgewise.io.CddFile;
import edgewise.io.RegionFile;
import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import edgewise.number.Interval;
import edgewise.polyhedra.HPolyhedron;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The polyhedron that generators are claimed for, with the names that its file uses.
 *
 * @param rows how a message refers to each of its rows
 */
record Constraints(HPolyhedron polyhedron, List<String> variables, List<String> rows) {
  private static final Set<String> REGION_EXTENSIONS = Set.of("toml", "csv", "tsv", "mps", "qps");

  static boolean areIn(Path file) {
    String extension = TextFile.extension(file);
    return extension.equals("ine") || REGION_EXTENSIONS.contains(extension);
  }

  static Constraints read(Path file, Consumer<String> warnings) {
    if (REGION_EXTENSIONS.contains(TextFile.extension(file))) {
      return of(RegionFile.read(file, warnings));
    }
    if (!(CddFile.read(file, warnings) instanceof HPolyhedron polyhedron)) {
      throw new InputException(file, "expected inequalities; the generators come second");
    }
    return new Constraints(
        polyhedron,
        numbered("x", polyhedron.dimension()),
        numbered("row ", polyhedron.rows().size()));
  }

  /** Names the rows in the order of {@link HPolyhedron#of}. */
  private static Constraints of(Region region) {
    List<Interval> bounds =
        Stream.concat(
                region.variables().stream().map(Variable::bounds),
                region.constraints().stream().map(Constraint::bounds))
            .toList();
    List<String> rows = new ArrayList<>();
    for (int k = 0; k < bounds.size(); k++) {
      if (bounds.get(k).min() != null) {
        rows.add(Inequality.of(region, k, false).name());
      }
      if (bounds.get(k).max() != null && !bounds.get(k).isPoint()) {
        rows.add(Inequality.of(region, k, true).name());
      }
    }
    return new Constraints(
        HPolyhedron.of(region),
        region.variables().stream().map(Variable::name).toList(),
        rows.stream().map(Hints::printable).toList());
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
  }
}
