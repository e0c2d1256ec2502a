package edgewise.cli.simulation;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.common.Words;
import edgewise.io.journal.Journal;
import edgewise.io.simulation.Simulator;
import edgewise.problem.Outcome;
import edgewise.problem.RunAbortedException;
import edgewise.problem.Study;
import edgewise.run.Cache;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code solve} for long simulations. A picocli mixin. */
public final class SimulationFlags {
  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "Record every evaluation; run again, resume from the record.")
  private @Nullable Path journalFile;

  @Option(
      names = "--trust-journal",
      description = "Use the journal although the objective has changed.")
  private boolean trustsJournal;

  @Option(names = "--retry-failed", description = "Repeat the journal's failed evaluations.")
  private boolean retriesFailed;

  @Mixin private LauncherFlag launcher = new LauncherFlag();

  /** Applies the flags to a run, has the solver make it, and releases what it held. */
  public StudyResult run(
      Study study,
      Options options,
      Terminal terminal,
      BiFunction<Study, Options, StudyResult> solver) {
    BestSoFar best = new BestSoFar(study.region(), terminal);
    Options.Builder extended = options.toBuilder().listener(best);
    Signals signals = new Signals(best::print);
    try (signals;
        Journal journal = openJournal(study, terminal);
        Simulator simulator = launcher.simulator(study, options.seed()).orElse(null)) {
      if (journal != null) {
        extended.cache(journal).retryFailed(retriesFailed);
      }
      return solver.apply(
          simulator == null ? study : study.toBuilder().objective(simulator).build(),
          extended.build());
    } catch (RunAbortedException e) {
      best.print();
      throw e;
    }
  }

  private @Nullable Journal openJournal(Study study, Terminal terminal) {
    if (journalFile == null) {
      if (trustsJournal || retriesFailed) {
        String flag = trustsJournal ? "--trust-journal" : "--retry-failed";
        throw new UsageException(flag + " needs --journal FILE");
      }
      return null;
    }
    Journal journal =
        trustsJournal
            ? Journal.open(journalFile, study, Journal.Flag.TRUST)
            : Journal.open(journalFile, study);
    journal.lockWarning().ifPresent(terminal::warn);
    announce(journal.entries(), terminal);
    return journal;
  }

  private void announce(List<Cache.Entry> entries, Terminal terminal) {
    if (entries.isEmpty()) {
      return;
    }
    long failures = entries.stream().filter(it -> it.outcome() instanceof Outcome.Failure).count();
    String hint = retriesFailed ? "" : " (--retry-failed repeats them)";
    terminal.note(
        "resuming from %s in %s%s"
            .formatted(
                Words.count(entries.size(), "evaluation"),
                journalFile,
                failures == 0 ? "" : ", of which " + failures + " failed" + hint));
  }
}
