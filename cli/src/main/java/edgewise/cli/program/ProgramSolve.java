package edgewise.cli.program;

import edgewise.cli.common.Exit;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.common.Words;
import edgewise.io.MpsFile;
import edgewise.io.certificate.Certificates;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.program.Program;
import edgewise.program.ProgramSolver;
import edgewise.program.Solution;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code solve} does with an .mps or .qps file, and its flags for that. A picocli mixin. */
public final class ProgramSolve {
  @Option(names = "--soft", description = "Minimize the L1 violation of a program's rows.")
  private boolean soft;

  @Option(
      names = "--objective-weight",
      paramLabel = "NU",
      description = "With --soft, add the objective times this to the violation. Default: 0.")
  private @Nullable Rational weight;

  /** Solves the program in a file, prints the result, and returns the exit status. */
  public int run(
      Path file,
      Arithmetic arithmetic,
      Optional<Path> certificate,
      boolean json,
      Terminal terminal) {
    Program program = read(file, terminal);
    terminal.detail(
        "read %s and %s"
            .formatted(
                Words.count(program.region().variables().size(), "variable"),
                Words.count(program.region().constraints().size(), "row")));
    ProgramSolver solver = new ProgramSolver(program);
    Solution solution = solver.solve(arithmetic);
    certificate.ifPresent(path -> Certificates.write(program, solution, path));
    if (solution instanceof Solution.Optimal optimal && !optimal.global()) {
      terminal.warn(
          "the program is not known to be convex, so "
              + (solver.isLocalOptimum()
                  ? "a better point may lie elsewhere"
                  : "this is only a KKT point"));
    }
    terminal.detail(
        Words.count(solver.pivots(), "pivot")
            + ", and Wolfe's recursion reached level "
            + solver.recursionLevel());
    Answer answer = new Answer(program, solution, arithmetic, solver);
    if (json) {
      ProgramJson.of(answer).print(terminal.out());
    } else {
      new ProgramSummary(answer, terminal.out()).print();
    }
    return solution instanceof Solution.Optimal ? Exit.OK : Exit.NEGATIVE;
  }

  private Program read(Path file, Terminal terminal) {
    if (weight != null && (!soft || weight.signum() < 0)) {
      throw new UsageException(
          "--objective-weight " + (soft ? "must not be negative" : "needs --soft"));
    }
    Program program = MpsFile.read(file, terminal::warn);
    return soft ? program.withSoftRows(Objects.requireNonNullElse(weight, Rational.ZERO)) : program;
  }
}
