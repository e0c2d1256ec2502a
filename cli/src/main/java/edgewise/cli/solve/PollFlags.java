package edgewise.cli.solve;

import edgewise.number.Rational;
import edgewise.run.Options;
import edgewise.run.Polling;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a run polls. A picocli mixin. */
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

  @Option(
      names = "--max-working-radius",
      paramLabel = "E",
      description =
          "Keep faces farther than E out of the working set; 1e20 lets the step alone decide."
              + " Default: twice the step tolerance for gss with --search none, else no cap.")
  private @Nullable Double maxWorkingRadius;

  @Option(
      names = "--decrease-constant",
      paramLabel = "A",
      description =
          "A poll of gss must gain A times the squared step. Default: a share of the last slopes.")
  private @Nullable Double decreaseConstant;

  @Option(names = "--no-expansion", description = "Never let the step grow after successes.")
  private boolean noExpansion;

  @Option(
      names = "--no-outward-normals",
      description = "Poll the generators only, with no steps towards the near faces.")
  private boolean noOutwardNormals;

  /** Adds the settings; {@link IllegalArgumentException} if one is out of range. */
  Options.Builder apply(Options.Builder options) {
    Optional.ofNullable(maxWorkingRadius).ifPresent(options::maxWorkingRadius);
    Optional.ofNullable(decreaseConstant).ifPresent(options::decreaseConstant);
    return options.polling(polling()).expansion(!noExpansion).outwardNormals(!noOutwardNormals);
  }

  private Polling polling() {
    return Polling.DEFAULT
        .withComplete(complete)
        .withMinimal(minimal)
        .withBacktrack(backtrack)
        .withContraction(contraction)
        .withGenerators(generators)
        .withRayLimit(rayLimit);
  }
}
