package edgewise.cli.solve;

import edgewise.number.Rational;
import edgewise.run.Polling;
import picocli.CommandLine.Option;

/** The flags that set a run's {@link Polling}. A picocli mixin. */
final class PollFlags {
  @Option(
      names = "--complete",
      description = "Poll every direction and take the best, instead of the first success.")
  private boolean complete;

  @Option(
      names = "--minimal",
      description = "Poll a subspace of dimension k with k + 1 directions instead of 2k.")
  private boolean minimal;

  @Option(
      names = "--backtrack",
      description = "Shrink the working set's radius until its normals are independent.")
  private boolean backtrack;

  @Option(
      names = "--contraction",
      paramLabel = "P/Q",
      description = "The step's factor after a failed poll. Default: ${DEFAULT-VALUE}.")
  private Rational contraction = Polling.DEFAULT.contraction();

  @Option(
      names = "--generators",
      paramLabel = "NAME",
      description =
          "For a degenerate cone: double-description (the default) or independent-subsets.")
  private Polling.Generators generators = Polling.DEFAULT.generators();

  @Option(
      names = "--ray-limit",
      paramLabel = "N",
      description = "Poll adaptively where a cone has more than N rays. Default: ${DEFAULT-VALUE}.")
  private int rayLimit = Polling.DEFAULT.rayLimit();

  /** Returns the settings; {@link IllegalArgumentException} if one is out of range. */
  Polling polling() {
    return Polling.DEFAULT
        .withComplete(complete)
        .withMinimal(minimal)
        .withBacktrack(backtrack)
        .withContraction(contraction)
        .withGenerators(generators)
        .withRayLimit(rayLimit);
  }
}
