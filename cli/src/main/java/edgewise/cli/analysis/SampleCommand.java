package edgewise.cli.analysis;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Conflict;
import edgewise.analysis.RegionSampler;
import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.Csv;
import edgewise.cli.common.Exit;
import edgewise.cli.common.Json;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.io.RegionFile;
import edgewise.io.internal.Hints;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Study;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sample} command. */
@Command(
    name = "sample",
    description = "Print feasible points as CSV.",
    footer = {
      "",
      "The points are nearly uniform on the region, and the same seed gives the same points.",
      "Integer and stepped variables take the nearest feasible values on their grid.",
      "",
      "Examples:",
      "  edgewise sample blend.toml --count 1000 --seed 7 > designs.csv"
    })
public final class SampleCommand implements Callable<Integer> {
  /** Looking for a closed pipe flushes the output, so it is done once in this many points. */
  private static final int POINTS_BETWEEN_CHECKS = 256;

  @Parameters(paramLabel = "FILE", description = "A .toml, .csv, .mps, .qps or .ine file.")
  private Path file = Path.of("");

  @Option(names = "--count", paramLabel = "N", description = "How many points. Default: 100.")
  private int count = 100;

  @Option(names = "--seed", paramLabel = "N", description = "The walk's seed. Default: 0.")
  private long seed;

  @Option(
      names = "--directions",
      paramLabel = "KIND",
      description = "coordinate (the default) or hypersphere.")
  private RegionSampler.Directions directions = RegionSampler.Directions.COORDINATE;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The steps between points. Default: 10 a dimension, at least 50.")
  private @Nullable Integer steps;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "Cut an unbounded region at R scales from the start. Default: 10.")
  private @Nullable Double radius;

  @Mixin private ArithmeticFlag arithmetic = new ArithmeticFlag();

  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    if (count < 0) {
      throw new UsageException("--count must be at least 0, not " + count);
    }
    if (arithmetic.or(Arithmetic.CHECKED) != Arithmetic.CHECKED) {
      terminal.note("sample prepares the region exactly and walks in doubles, in any arithmetic");
    }
    Study study = RegionFile.readStudy(file, terminal::warn);
    Region region = study.region();
    RegionSampler.Builder builder = builder(study);
    Optional<Conflict> conflict = Analyzer.conflict(region);
    if (conflict.isPresent()) {
      return report(conflict.get());
    }
    RegionSampler sampler;
    try {
      sampler = builder.build();
    } catch (IllegalArgumentException noGridPoint) {
      return report(String.valueOf(noGridPoint.getMessage()));
    }
    Supplier<Point> points = () -> Point.of(sampler.next()).on(study.grid());
    if (sampler.isCut()) {
      terminal.warn("the region is unbounded: sampling a box about the start, which --radius sets");
    }
    if (json.isSet()) {
      printJson(Phrases.variables(region), !sampler.isCut(), points);
    } else {
      printCsv(Phrases.variables(region), points);
    }
    return Exit.OK;
  }

  private RegionSampler.Builder builder(Study study) {
    RegionSampler.Builder builder = RegionSampler.builder(study).seed(seed).directions(directions);
    try {
      Optional.ofNullable(steps).ifPresent(builder::steps);
      Optional.ofNullable(radius).ifPresent(builder::radius);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return builder;
  }

  private int report(Conflict conflict) {
    if (json.isSet()) {
      ConflictReport.addTo(new Json().put("feasible", false), conflict).print(terminal.out());
    } else {
      ConflictReport.print(terminal.err(), conflict);
    }
    return Exit.NEGATIVE;
  }

  private int report(String reason) {
    if (json.isSet()) {
      new Json().put("feasible", false).put("reason", reason).print(terminal.out());
    } else {
      terminal.err().println(Hints.printable(reason));
    }
    return Exit.NEGATIVE;
  }

  private void printJson(List<String> variables, boolean bounded, Supplier<Point> next) {
    List<List<Number>> points = Stream.generate(next).limit(count).map(Json::coordinates).toList();
    new Json()
        .put("feasible", true)
        .put("bounded", bounded)
        .put("variables", variables)
        .put("points", points)
        .print(terminal.out());
  }

  private void printCsv(List<String> variables, Supplier<Point> next) {
    PrintWriter out = terminal.out();
    out.println(variables.stream().map(Csv::text).collect(Collectors.joining(",")));
    for (int k = 0; k < count && (k % POINTS_BETWEEN_CHECKS != 0 || !out.checkError()); k++) {
      Point point = next.get();
      out.println(
          IntStream.range(0, point.size()).mapToObj(point::text).collect(Collectors.joining(",")));
    }
  }
}
