package edgewise.io.certificate;

import edgewise.Edgewise;
import edgewise.analysis.Analysis;
import edgewise.io.error.InputException;
import edgewise.polyhedra.Polyhedron;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.program.Program;
import edgewise.program.Solution;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes certificates: self-contained JSON files from which {@code edgewise.checker.Checker}
 * retraces a computation in exact arithmetic.
 *
 * <pre>{@code
 * Options exact = Options.builder().arithmetic(Arithmetic.EXACT).build();
 * Result result = Certificates.solve(problem, exact, Path.of("run.json"));
 * }</pre>
 *
 * <p>Each method replaces the file once the new one is whole, and throws {@link InputException} if
 * it cannot write it.
 */
public final class Certificates {
  private Certificates() {}

  /**
   * Does what {@link Edgewise#solve(Problem, Options)} does, and records the run as it goes. If
   * writing fails once the run has begun, the run goes on, and its result has a warning.
   */
  public static Result solve(Problem problem, Options options, Path certificate) {
    return solve(Study.of(problem), options, certificate).result();
  }

  /** Does the same for a study. */
  public static StudyResult solve(Study study, Options options, Path certificate) {
    return solve(study, options, certificate, failure -> {});
  }

  /** Does the same, and also hands over the failure that the result warns of, if there is one. */
  public static StudyResult solve(
      Study study, Options options, Path certificate, Consumer<InputException> failures) {
    return solve(study, options, certificate, failures, Edgewise::solve);
  }

  /** Does the same for a run that the caller makes, as a loop of ask and tell does. */
  public static StudyResult solve(
      Study study,
      Options options,
      Path certificate,
      Consumer<InputException> failures,
      BiFunction<Study, Options, StudyResult> solver) {
    CertificateFile file = new CertificateFile(certificate);
    StudyResult result = null;
    try (file) {
      RunWriter writer = new RunWriter(file, study, options);
      result = solver.apply(study, options.toBuilder().listener(writer).build());
      writer.throwFailure();
      return writer.leavesInfeasibilityUnproved(result.result())
          ? result.toBuilder(
                  warned(
                      result.result(),
                      "the certificate does not prove that the grid has no feasible point"))
              .build()
          : result;
    } catch (InputException e) {
      if (result == null) {
        throw e;
      }
      failures.accept(e);
      String warning = "the certificate is incomplete: " + e.getMessage();
      return result.toBuilder(warned(result.result(), warning)).build();
    }
  }

  /**
   * Writes the evidence for a program's solution.
   *
   * @throws IllegalArgumentException if it is an optimum that floating point alone has found
   */
  public static void write(Program program, Solution solution, Path certificate) {
    if (solution instanceof Solution.Optimal optimal && optimal.exact().isEmpty()) {
      throw new IllegalArgumentException("a certificate needs a solution in exact arithmetic");
    }
    write(certificate, file -> ProgramWriter.write(program, solution, file));
  }

  /** Writes the evidence for an analysis of a region. */
  public static void write(Region region, Analysis analysis, Path certificate) {
    write(
        certificate,
        file -> {
          file.add(region);
          AnalysisWriter.write(analysis, file);
        });
  }

  /**
   * Writes a polyhedron and the other representation that an exact conversion has given for it.
   *
   * @throws IllegalArgumentException if they are of one kind or of two dimensions, or if a point is
   *     under linearity
   */
  public static void write(Polyhedron question, Polyhedron answer, Path certificate) {
    write(certificate, new ConversionWriter(question, answer)::write);
  }

  private static void write(Path certificate, Consumer<CertificateFile> records) {
    try (CertificateFile file = new CertificateFile(certificate)) {
      records.accept(file);
      file.seal();
    }
  }

  private static Result warned(Result result, String warning) {
    List<String> warnings = Stream.concat(result.warnings().stream(), Stream.of(warning)).toList();
    return new Result(
        result.status(),
        result.best(),
        result.effort(),
        result.finalPoll(),
        result.optimality(),
        result.crossCheck(),
        result.infeasibility(),
        warnings);
  }
}
