package edgewise.cli.certificate;

import edgewise.Edgewise;
import edgewise.cli.common.Overwriting;
import edgewise.cli.common.Terminal;
import edgewise.io.certificate.Certificates;
import edgewise.io.error.InputException;
import edgewise.problem.Arithmetic;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --certificate}. A picocli mixin. */
public final class CertificateFlag {
  private static final String MARK = "edgewise-certificate";

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write a certificate, which 'edgewise verify FILE' checks.")
  private @Nullable Path file;

  private @Nullable InputException failure;

  /** Returns the file to write, if one was asked for. */
  public Optional<Path> file() {
    return Optional.ofNullable(file).map(path -> Overwriting.allowed(path, "certificate", MARK));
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
  public StudyResult solve(Study study, Options options) {
    return solve(study, options, Edgewise::solve);
  }

  /** Does the same with another maker of the run. */
  public StudyResult solve(
      Study study, Options options, BiFunction<Study, Options, StudyResult> solver) {
    return file()
        .map(path -> Certificates.solve(study, options, path, cause -> failure = cause, solver))
        .orElseGet(() -> solver.apply(study, options));
  }

  /** Throws {@link InputException} if the run's certificate could not be written. */
  public void requireWritten() {
    if (failure != null) {
      throw failure;
    }
  }
}
