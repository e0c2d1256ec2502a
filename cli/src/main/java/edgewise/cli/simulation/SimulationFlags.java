package edgewise.cli.simulation;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code solve} for long simulations. A picocli mixin. */
public final class SimulationFlags {
  @Option(names = "--journal", paramLabel = "FILE", description = "Record and resume the run.")
  private @Nullable Path journal;

  /** Applies the flags to a run, has the solver make it, and releases what it held. */
  public Result run(
      Problem problem,
      Options options,
      Terminal terminal,
      BiFunction<Problem, Options, Result> solver) {
    if (journal != null) {
      throw new UsageException("--journal is not available yet");
    }
    return solver.apply(problem, options);
  }
}
