package edgewise.cli.analysis;

import edgewise.analysis.Analysis;
import edgewise.analysis.Analyzer;
import edgewise.analysis.Conflict;
import edgewise.analysis.Feasible;
import edgewise.cli.certificate.CertificateFlag;
import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.Exit;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.common.Words;
import edgewise.io.RegionFile;
import edgewise.io.certificate.Certificates;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code analyze} command. */
@Command(
    name = "analyze",
    description = "Find conflicts, redundant rows and implied equalities.",
    footer = {
      "",
      "Exits with 1 if the constraints conflict.",
      "",
      "Examples:",
      "  edgewise analyze blend.toml",
      "  edgewise analyze model.mps --json",
      "  edgewise analyze cone.ine --method sampling --iterations 50000"
    })
public final class AnalyzeCommand implements Callable<Integer> {
  /** Asgari's walks were 160 to 1,000 iterations long for each variable. */
  private static final int ITERATIONS_PER_VARIABLE = 1000;

  private static final int LEAST_ITERATIONS = 20_000;

  @Parameters(paramLabel = "FILE", description = "A .toml, .csv, .mps, .qps or .ine file.")
  private Path file = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "KIND",
      description =
          "exact (the default), or sampling: Asgari's probabilistic algorithm alone,"
              + " which proves nothing.")
  private Method method = Method.EXACT;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The length of a sampling walk. Default: 1000 a variable, at least 20000.")
  private @Nullable Integer iterations;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of sampling. Default: 0.")
  private long seed;

  @Option(names = "--all", description = "List the necessary constraints too, and cut no list.")
  private boolean all;

  @Mixin private ArithmeticFlag arithmetic = new ArithmeticFlag();
  @Mixin private CertificateFlag certificate = new CertificateFlag();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  private enum Method {
    EXACT,
    SAMPLING
  }

  @Override
  public Integer call() {
    checkFlags();
    Region region = RegionFile.read(file, terminal::warn);
    terminal.detail(
        "read %s and %s"
            .formatted(
                Words.count(region.variables().size(), "variable"),
                Words.count(region.constraints().size(), "row")));
    return method == Method.SAMPLING ? survey(region) : analyze(region);
  }

  private void checkFlags() {
    if (certificate.file().isPresent() && method == Method.SAMPLING) {
      throw new UsageException("--method sampling proves nothing, so it has no certificate");
    }
    if (iterations != null && method != Method.SAMPLING) {
      throw new UsageException("--iterations needs --method sampling");
    }
    if (iterations != null && iterations < 1) {
      throw new UsageException("--iterations must be at least 1, not " + iterations);
    }
    if (method == Method.SAMPLING && arithmetic.or(Arithmetic.FLOAT) != Arithmetic.FLOAT) {
      throw new UsageException("--method sampling runs in floating point; drop --arithmetic");
    }
    if (method != Method.SAMPLING && arithmetic.or(Arithmetic.EXACT) == Arithmetic.FLOAT) {
      terminal.note("analyze proves every verdict exactly; --method sampling is the floating one");
    }
  }

  private int analyze(Region region) {
    Analysis analysis = Analyzer.analyze(region);
    certificate.file().ifPresent(path -> Certificates.write(region, analysis, path));
    if (json.isSet()) {
      AnalysisJson.of(region, analysis).print(terminal.out());
    } else if (analysis instanceof Feasible feasible) {
      new FeasibleReport(terminal.out(), region, all).print(feasible);
    } else {
      ConflictReport.print(terminal.out(), (Conflict) analysis);
    }
    return analysis instanceof Feasible ? Exit.OK : Exit.NEGATIVE;
  }

  private int survey(Region region) {
    int usual = Math.max(LEAST_ITERATIONS, ITERATIONS_PER_VARIABLE * region.variables().size());
    int length = iterations == null ? usual : iterations;
    Surveyed surveyed = Surveyed.of(region, seed, length);
    if (json.isSet()) {
      AnalysisJson.of(region, surveyed).print(terminal.out());
    } else {
      SurveyReport.print(terminal.out(), surveyed);
    }
    return surveyed.isFeasible() ? Exit.OK : Exit.NEGATIVE;
  }
}
