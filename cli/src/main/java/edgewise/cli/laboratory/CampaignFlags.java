package edgewise.cli.laboratory;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.solve.SteeringFlags;
import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.problem.ProblemReader;
import edgewise.io.journal.Journal;
import edgewise.io.journal.Laboratory;
import edgewise.problem.Study;
import edgewise.run.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The problem file, the journal and the flags that ask and tell share. A picocli mixin. */
final class CampaignFlags {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Parameters(index = "0", paramLabel = "FILE", description = "A problem file (.toml).")
  private Path file = Path.of("");

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "The record of all points and results. Required.")
  private @Nullable Path journal;

  @Option(
      names = "--trust-journal",
      description = "Use the journal although names or the objective have changed.")
  private boolean trustsJournal;

  @Mixin private SteeringFlags steering = new SteeringFlags();

  /** Takes out the flags of the search that mean nothing for experiments. */
  static final class WithoutMachineFlags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      Stream.of("--max-time", "--digits", "--async")
          .map(command::findOption)
          .forEach(command::remove);
      return command;
    }
  }

  /** Reads the problem and opens its journal, which only ask may create. */
  Campaign open(Terminal terminal, boolean mayCreate) {
    List<String> warnings = new ArrayList<>();
    ProblemReader reader = new ProblemReader(file, warnings::add);
    Study study = reader.studyForAsking();
    Options options =
        steering.options(Objects.requireNonNull(command).commandLine(), file, reader.settings());
    warnings.forEach(warning -> terminal.warn(Hints.printable(warning)));
    if (journal == null) {
      throw new UsageException("--journal FILE is required, to keep the points and their results");
    }
    if (!mayCreate && !Files.exists(journal)) {
      throw new InputException(journal, "there is no such journal; ask begins one");
    }
    Laboratory laboratory =
        trustsJournal
            ? Laboratory.open(journal, study, options, Journal.Flag.TRUST)
            : Laboratory.open(journal, study, options);
    laboratory.lockWarning().ifPresent(terminal::warn);
    String name = reader.name().orElse(String.valueOf(file.getFileName()));
    return new Campaign(name, study, options, laboratory, warnings);
  }
}
