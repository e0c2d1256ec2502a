package edgewise.cli.cone;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Conflict;
import edgewise.cli.analysis.ConflictReport;
import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.Exit;
import edgewise.cli.common.Json;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.convert.LimitFlags;
import edgewise.io.CddFile;
import edgewise.io.RegionFile;
import edgewise.polyhedra.Conversion;
import edgewise.polyhedra.TangentCone;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code cone} command. */
@Command(
    name = "cone",
    description = "Print the working set and the tangent cone's generators at a point.",
    footer = {
      "",
      "Examples:",
      "  edgewise cone blend.toml",
      "  edgewise cone blend.toml --at 0.65,0.33,0.02 --radius 0.01",
      "  edgewise cone blend.toml --ine > cone.ine"
    })
public final class ConeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A .toml, .csv, .mps, .qps or .ine file.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "X",
      description =
          "The point, as 1,0,1/3 or a=1,b=0,c=1/3. Default: the start, moved into the region.")
  private @Nullable String at;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "The working set has the inequalities this near the point. Default: 1e-8.")
  private double radius = 1e-8;

  @Option(names = "--ine", description = "Print the cone's inequalities, as an .ine file.")
  private boolean ine;

  @Mixin private ArithmeticFlag arithmetic = new ArithmeticFlag();
  @Mixin private LimitFlags limits = new LimitFlags();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() throws IOException {
    if (ine && json.isSet()) {
      throw new UsageException("choose one of --ine and --json");
    }
    Region region = RegionFile.read(file, terminal::warn);
    List<String> names = region.variables().stream().map(Variable::name).toList();
    Optional<TangentCone> cone = cone(region, names);
    if (cone.isEmpty()) {
      return report(Analyzer.conflict(region).orElseThrow());
    }
    if (ine) {
      CddFile.write(cone.get().polyhedron(), terminal.out());
      return Exit.OK;
    }
    Conversion conversion =
        limits.convert(cone.get().polyhedron(), arithmetic.or(Arithmetic.EXACT), file, terminal);
    ConeReport report = new ConeReport(names, cone.get(), radius, conversion);
    if (json.isSet()) {
      report.json().print(terminal.out());
    } else {
      report.print(terminal.out());
    }
    return Exit.OK;
  }

  private Optional<TangentCone> cone(Region region, List<String> names) {
    try {
      return at == null
          ? TangentCone.atStart(region, radius)
          : TangentCone.at(region, PointText.parse(at, names), radius);
    } catch (IllegalArgumentException unfit) {
      throw new UsageException(file + ": " + unfit.getMessage());
    }
  }

  private int report(Conflict conflict) {
    if (json.isSet()) {
      ConflictReport.addTo(new Json().put("feasible", false), conflict).print(terminal.out());
    } else {
      ConflictReport.print(ine ? terminal.err() : terminal.out(), conflict);
    }
    return Exit.NEGATIVE;
  }
}
