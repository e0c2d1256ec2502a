package edgewise.cli.verify;

import edgewise.cli.certificate.PremiseFlags;
import edgewise.cli.certificate.VerifyCertificate;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.convert.LimitFlags;
import edgewise.polyhedra.GeneratorValidator;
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
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A certificate, or constraints: an .ine, .toml, .csv, .mps or .qps file.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "GENERATORS",
      description = "The generators claimed for the constraints, as .ext or .csv.")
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
      double angle = Objects.requireNonNullElse(tolerance, GeneratorValidator.DEFAULT_TOLERANCE);
      return new VerifyGenerators(limits, angle, json.isSet(), terminal).run(file, generators);
    }
    if (tolerance != null || Constraints.areIn(file)) {
      throw new UsageException("name the generators too, as in: verify cone.ine rays.ext");
    }
    return VerifyCertificate.run(file, premises, json.isSet(), terminal);
  }
}
