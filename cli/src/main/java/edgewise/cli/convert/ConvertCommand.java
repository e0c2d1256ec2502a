package edgewise.cli.convert;

import edgewise.cli.certificate.CertificateFlag;
import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.Exit;
import edgewise.cli.common.Json;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.common.Words;
import edgewise.io.CddFile;
import edgewise.io.RegionFile;
import edgewise.io.certificate.Certificates;
import edgewise.io.internal.TextFile;
import edgewise.number.Rational;
import edgewise.polyhedra.Conversion;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import edgewise.problem.Arithmetic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description = "Convert inequalities to vertices, rays and lines, or back.",
    footer = {
      "",
      "Examples:",
      "  edgewise convert cube.ine > cube.ext",
      "  edgewise convert points.ext --arithmetic checked --max-time 60"
    })
public final class ConvertCommand implements Callable<Integer> {
  private static final Set<String> REGION_EXTENSIONS = Set.of("toml", "csv", "tsv", "mps", "qps");

  @Parameters(
      paramLabel = "FILE",
      description = "An .ine or .ext file, or the constraints of a .toml, .csv or .mps file.")
  private Path file = Path.of("");

  @Mixin private ArithmeticFlag arithmetic = new ArithmeticFlag();
  @Mixin private LimitFlags limits = new LimitFlags();
  @Mixin private CertificateFlag certificate = new CertificateFlag();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  /** Makes the command for the parser to fill in. */
  public ConvertCommand() {}

  /** Makes the command for a file, with no flags. */
  public ConvertCommand(Path file, Terminal terminal) {
    this.file = file;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Polyhedron question = read();
    Optional<Path> proof = certificate.file();
    Arithmetic core = certificate.provable(arithmetic.or(Arithmetic.EXACT), terminal);
    Conversion conversion = limits.convert(question, core, file, terminal);
    Polyhedron answer = conversion.orElseThrow();
    if (proof.isPresent()) {
      certify(question, answer, proof.get());
    }
    if (json.isSet()) {
      json(conversion, answer).print(terminal.out());
    } else {
      write(answer, conversion.isRounded());
    }
    if (conversion.status() != Conversion.Status.EXACT || terminal.isVerbose()) {
      terminal.note(summary(conversion, answer));
    }
    return Exit.OK;
  }

  private void write(Polyhedron answer, boolean isRounded) {
    try {
      if (isRounded) {
        CddFile.writeDecimals(answer, terminal.out());
      } else {
        CddFile.write(answer, terminal.out());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Polyhedron read() {
    return REGION_EXTENSIONS.contains(TextFile.extension(file))
        ? HPolyhedron.of(RegionFile.read(file, terminal::warn))
        : CddFile.read(file, terminal::warn);
  }

  private void certify(Polyhedron question, Polyhedron answer, Path proof) {
    try {
      Certificates.write(question, answer, proof);
    } catch (IllegalArgumentException unfit) {
      throw new UsageException(file + ": " + unfit.getMessage());
    }
  }

  private static String summary(Conversion conversion, Polyhedron answer) {
    String angle =
        conversion.worstAngle().isPresent()
            ? "; worst angle " + Words.number(conversion.worstAngle().getAsDouble(), 2)
            : "";
    return Words.count(answer.rows().size(), "row") + " " + conversion.message() + angle;
  }

  private static Json json(Conversion conversion, Polyhedron answer) {
    List<List<Rational>> rows = answer.rows();
    Iterable<double[]> rounded =
        () ->
            rows.stream()
                .map(row -> row.stream().mapToDouble(Rational::doubleValue).toArray())
                .iterator();
    return new Json()
        .put("status", conversion.status())
        .put("representation", answer instanceof HPolyhedron ? "H" : "V")
        .put("dimension", answer.dimension())
        .put("linearity", answer.linearity().stream().map(position -> position + 1).toList())
        .put("rows", conversion.isRounded() ? rounded : rows)
        .put("worst_angle", conversion.worstAngle().orElse(Double.NaN));
  }
}
