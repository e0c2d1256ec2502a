package edgewise.cli.certificate;

import edgewise.Edgewise;
import edgewise.cli.common.Terminal;
import edgewise.io.certificate.Certificates;
import edgewise.io.error.InputException;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --certificate}. A picocli mixin. */
public final class CertificateFlag {
  private static final String MARK = "edgewise-certificate";

  // The mark stands within this many bytes of a certificate's start, however it is indented.
  private static final int HEAD = 100;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write a certificate, which 'edgewise verify FILE' checks.")
  private @Nullable Path file;

  /**
   * Returns the file to write, if one was asked for. A slip of the hand must not destroy a problem
   * file or a journal, so only an earlier certificate may be replaced.
   */
  public Optional<Path> file() {
    if (file != null && Files.isRegularFile(file) && !isReplaceable(file)) {
      throw new InputException(
          file, "this is not a certificate, so --certificate will not replace it");
    }
    return Optional.ofNullable(file);
  }

  /** Returns the arithmetic asked for, or exact arithmetic if there is to be a certificate. */
  public Arithmetic provable(Arithmetic asked, Terminal terminal) {
    if (file == null || asked == Arithmetic.EXACT) {
      return asked;
    }
    terminal.note("--certificate needs exact numbers, so the arithmetic is exact");
    return Arithmetic.EXACT;
  }

  /** Solves a black box, with a certificate if one was asked for. */
  public Result solve(Problem problem, Options options) {
    return file()
        .map(path -> Certificates.solve(problem, options, path))
        .orElseGet(() -> Edgewise.solve(problem, options));
  }

  private static boolean isReplaceable(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
      return head.isBlank() || head.contains(MARK);
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }
}
