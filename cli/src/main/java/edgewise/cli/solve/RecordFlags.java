package edgewise.cli.solve;

import edgewise.cli.common.Overwriting;
import edgewise.cli.report.Report;
import edgewise.problem.Study;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for a record of the run. A picocli mixin. */
final class RecordFlags {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the run's charts and findings as one page of HTML.")
  private @Nullable Path report;

  @Option(names = "--history", paramLabel = "FILE", description = "Write every evaluation as CSV.")
  private @Nullable Path history;

  Optional<Report> report() {
    return Optional.ofNullable(report)
        .map(file -> new Report(Overwriting.allowed(file, "report", Report.MARK)));
  }

  @Nullable History history(Study study, Consumer<String> warnings) {
    return history == null
        ? null
        : new History(Overwriting.allowed(history, "history", History.MARK), study, warnings);
  }
}
