package edgewise.cli.program;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.problem.Arithmetic;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** What {@code solve} does with an .mps or .qps file, and its flags for that. A picocli mixin. */
public final class ProgramSolve {
  @Option(names = "--soft", description = "Minimize the L1 violation of a program's rows.")
  private boolean soft;

  /** Solves the program in a file, prints the result, and returns the exit status. */
  public int run(Path file, Arithmetic arithmetic, boolean json, Terminal terminal) {
    terminal.detail("reading " + file);
    throw new UsageException((soft ? "--soft" : "solving a program") + " is not available yet");
  }
}
