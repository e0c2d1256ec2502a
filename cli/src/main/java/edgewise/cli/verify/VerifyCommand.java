package edgewise.cli.verify;

import edgewise.cli.certificate.VerifyCertificate;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code verify} command. */
@Command(
    name = "verify",
    description = "Check a certificate, or floating-point generators.",
    footer = {"", "Examples:", "  edgewise verify cone.ine rays.ext"})
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input.")
  private Path file = Path.of("");

  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return VerifyCertificate.run(file, json.isSet(), terminal);
  }
}
