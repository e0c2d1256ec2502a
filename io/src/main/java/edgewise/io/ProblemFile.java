package edgewise.io;

import edgewise.io.error.InputException;
import edgewise.io.internal.formula.FormulaBox;
import edgewise.io.internal.formula.FormulaList;
import edgewise.io.internal.problem.ProblemReader;
import edgewise.problem.BlackBox;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem file: TOML with an objective, variables and linear constraints.
 *
 * <pre>{@code
 * Result result = Edgewise.solve(ProblemFile.read(Path.of("blend.toml")));
 * }</pre>
 *
 * <p>The file's section {@code [options]} holds flags of the command line, and plays no part here.
 * If the objective is a command, it is a {@link edgewise.io.simulation.Simulator}: close that after
 * the run to end its {@code stream} workers, which otherwise last as long as this Java process.
 */
public final class ProblemFile {
  private ProblemFile() {}

  /**
   * Reads a problem, and drops any warnings.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Problem read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads a problem, and passes on what the user should know about the file.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Problem read(Path file, Consumer<String> warnings) {
    Study study = readStudy(file, warnings);
    if (!study.outputs().isEmpty() || !study.nonlinear().isEmpty()) {
      throw new InputException(
          file, "a Problem has no room for outputs or nonlinear constraints; use readStudy");
    }
    if (!study.grid().isEmpty()) {
      throw new InputException(
          file, "a Problem has no room for integer or stepped variables; use readStudy");
    }
    return new Problem(study.region(), study.sense(), study.objective().orElseThrow());
  }

  /**
   * Reads all that a problem file can state, and drops any warnings.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Study readStudy(Path file) {
    return readStudy(file, warning -> {});
  }

  /**
   * Reads all that a problem file can state, and passes on what the user should know about it.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Study readStudy(Path file, Consumer<String> warnings) {
    return new ProblemReader(file, warnings).study();
  }

  /**
   * Reads a study for ask and tell, whose {@code [objective]} needs only {@code sense} or {@code
   * outputs}.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Study readForAsking(Path file, Consumer<String> warnings) {
    return new ProblemReader(file, warnings).studyForAsking();
  }

  /**
   * Returns a problem whose formula is evaluated at the exact point to some significant digits, so
   * that a run in exact arithmetic can go on below the resolution of doubles. A smooth minimum can
   * be located to about half as many digits, given a step tolerance as small.
   *
   * @param problem as read from a file whose objective is a formula
   * @param digits from 1 to 600
   */
  public static Problem withDigits(Problem problem, int digits) {
    return new Problem(problem.region(), problem.sense(), withDigits(problem.objective(), digits));
  }

  /** Does the same for a study. */
  public static Study withDigits(Study study, int digits) {
    return study.toBuilder().objective(withDigits(study.objective().orElse(null), digits)).build();
  }

  private static BlackBox withDigits(@Nullable BlackBox objective, int digits) {
    if (objective instanceof FormulaList) {
      throw new IllegalArgumentException(
          "digits needs a single formula; residuals and nonlinear constraints are in doubles");
    }
    if (!(objective instanceof FormulaBox box)) {
      throw new IllegalArgumentException("digits needs an objective that is a formula");
    }
    return box.withDigits(digits);
  }
}
