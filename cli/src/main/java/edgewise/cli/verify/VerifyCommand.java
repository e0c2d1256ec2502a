package edgewise.cli.verify;

import edgewise.cli.certificate.PremiseFlags;
import edgewise.cli.certificate.VerifyCertificate;
import edgewise.cli.common.Exit;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.convert.LimitFlags;
import edgewise.io.CddFile;
import edgewise.io.GeneratorFile;
import edgewise.io.error.InputException;
import edgewise.io.internal.TextFile;
import edgewise.polyhedra.GeneratorValidator;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.VPolyhedron;
import edgewise.polyhedra.Validation;
import edgewise.problem.Arithmetic;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code verify} command. */
@Command(
    name = "verify",
    description = "Check a certificate, or floating-point generators.",
    footer = {
      "",
      "Examples:",
      "  edgewise verify run.certificate",
      "  edgewise verify run.certificate --problem blend.toml",
      "  edgewise verify run.certificate --lipschitz 500 --convex",
      "  edgewise verify cone.ine rays.ext",
      "  edgewise verify cone.ine rays.csv --tolerance 1e-12"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "A certificate, or an .ine file.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "GENERATORS",
      description = "The generators claimed for the .ine file, as .ext or .csv.")
  private @Nullable Path generators;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "The largest angle, in radians, by which a generator may be off. Default: 1e-8.")
  private @Nullable Double tolerance;

  @Mixin private PremiseFlags premises = new PremiseFlags();
  @Mixin private LimitFlags limits = new LimitFlags();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    if (generators != null && premises.isSet()) {
      throw new UsageException(
          "--problem, --lipschitz, --value-error and --convex are for a certificate");
    }
    if (generators != null) {
      return verifyGenerators(generators);
    }
    if (tolerance != null || TextFile.extension(file).equals("ine")) {
      throw new UsageException("name the generators too, as in: verify cone.ine rays.ext");
    }
    return VerifyCertificate.run(file, premises, json.isSet(), terminal);
  }

  private int verifyGenerators(Path claimedFile) {
    if (!(CddFile.read(file, terminal::warn) instanceof HPolyhedron polyhedron)) {
      throw new InputException(file, "expected inequalities; the generators come second");
    }
    VPolyhedron claimed = GeneratorFile.read(claimedFile, polyhedron.dimension(), terminal::warn);
    VPolyhedron exact =
        (VPolyhedron) limits.convert(polyhedron, Arithmetic.EXACT, file, terminal).orElseThrow();
    Validation validation;
    try {
      double angle = Objects.requireNonNullElse(tolerance, GeneratorValidator.DEFAULT_TOLERANCE);
      validation = GeneratorValidator.of(polyhedron, exact).validate(claimed, angle);
    } catch (IllegalArgumentException unfit) {
      throw new UsageException("cannot verify " + claimedFile + ": " + unfit.getMessage());
    }
    ValidationReport report = new ValidationReport(exact, claimed, validation);
    if (json.isSet()) {
      report.json().print(terminal.out());
    } else {
      report.print(terminal.out());
    }
    return validation.verified() ? Exit.OK : Exit.NEGATIVE;
  }
}
