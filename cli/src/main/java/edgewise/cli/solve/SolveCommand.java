package edgewise.cli.solve;

import edgewise.cli.certificate.CertificateFlag;
import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.Exit;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.program.ProgramSolve;
import edgewise.cli.report.Report;
import edgewise.cli.result.ResultJson;
import edgewise.cli.result.Solved;
import edgewise.cli.result.Summary;
import edgewise.cli.simulation.SimulationFlags;
import edgewise.internal.work.Stopped;
import edgewise.io.error.InputException;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.problem.ProblemReader;
import edgewise.problem.Arithmetic;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Minimize a black box, or solve a linear or quadratic program.",
    footer = {
      "",
      "A problem file may set any of these flags under [options]; a flag overrides it.",
      "",
      "Examples:",
      "  edgewise solve blend.toml --report blend.html",
      "  edgewise solve blend.toml --arithmetic exact --certificate blend.json",
      "  edgewise solve reactor.toml --workers 8 --max-time 12h --journal reactor.journal",
      "  edgewise solve plan.mps --json"
    })
public final class SolveCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A problem file (.toml), a program (.mps, .qps), or a NOMAD or HOPSPACK parameter file.")
  private Path file = Path.of("");

  @Mixin private ArithmeticFlag arithmetic = new ArithmeticFlag();
  @Mixin private SearchFlags search = new SearchFlags();
  @Mixin private RecordFlags records = new RecordFlags();
  @Mixin private PollFlags poll = new PollFlags();
  @Mixin private SimulationFlags simulation = new SimulationFlags();
  @Mixin private ProgramSolve program = new ProgramSolve();
  @Mixin private CertificateFlag certificate = new CertificateFlag();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    OwnWork work = new OwnWork(terminal);
    try {
      return switch (TextFile.extension(file)) {
        case "mps", "qps" -> work.within(search.maxTime(), this::solveProgram);
        case "ine", "ext", "csv" ->
            throw new InputException(
                file, "this format has no objective; name it under [import] in a problem file");
        default -> solveBlackBox(work);
      };
    } catch (Stopped stopped) {
      return work.report(stopped, json.isSet());
    }
  }

  private int solveProgram() {
    refuseFlags("a black box, not for a program", "search", "records", "poll", "simulation");
    OutputFiles.check(commandLine().getCommandSpec().options(), List.of(file));
    Arithmetic chosen = certificate.provable(arithmetic.or(Arithmetic.FLOAT), terminal);
    return program.run(file, chosen, certificate.file(), json.isSet(), terminal);
  }

  private int solveBlackBox(OwnWork work) {
    Warnings warnings = new Warnings(terminal);
    ProblemReader reader = work.reading(search.maxTime(), () -> new ProblemReader(file, warnings));
    Study written = reader.study();
    try {
      check(written);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + e.getMessage());
    }
    FileOptions.apply(commandLine(), file, reader.settings(), () -> check(written));
    refuseFlags("a program, not for a black box", "program");
    OutputFiles.check(commandLine().getCommandSpec().options(), reader.files());
    warnings.show();

    return solve(reader.name().orElse(String.valueOf(file.getFileName())), written, warnings, work);
  }

  private int solve(String name, Study written, Warnings warnings, OwnWork work) {
    Study study = search.apply(written);
    Options.Builder builder = options().listener(warnings);
    Optional<Report> report = records.report();
    report.ifPresent(builder::listener);
    try (History history = records.history(study, warnings)) {
      if (history != null) {
        builder.listener(history);
      }
      Options options = builder.build();
      StudyResult ended = run(study, options, work);
      Result result = ended.result();
      result.warnings().forEach(warnings);
      Solved solved = new Solved(name, study, options, ended, search.digits(), warnings.all());
      print(solved);
      report.ifPresent(page -> page.write(solved));
      certificate.requireWritten();
      if (result.status() == Status.INTERRUPTED) {
        return Exit.INTERRUPTED;
      }
      return result.isUsable() ? Exit.OK : Exit.NEGATIVE;
    }
  }

  private StudyResult run(Study study, Options options, OwnWork work) {
    Options.Builder rest = options.toBuilder();
    options.maxTime().map(work::left).ifPresent(rest::maxTime);
    Options watched = rest.listener(new Progress(terminal, rest.build())).build();
    try {
      return simulation.run(study, watched, terminal, certificate::solve);
    } finally {
      terminal.status("");
    }
  }

  private void print(Solved solved) {
    if (!solved.options().async()) {
      solved.workload().ifPresent(terminal::note);
    }
    if (json.isSet()) {
      ResultJson.of(solved).print(terminal.out());
    } else {
      Summary.print(solved, terminal.out());
    }
  }

  private void check(Study study) {
    search.apply(study);
    options();
  }

  private Options.Builder options() {
    return poll.apply(search.options(arithmetic));
  }

  private void refuseFlags(String purpose, String... mixins) {
    for (String mixin : mixins) {
      CommandSpec flags =
          Objects.requireNonNull(commandLine().getCommandSpec().mixins().get(mixin));
      for (OptionSpec flag : flags.options()) {
        boolean isForBoth = flag.longestName().equals("--max-time");
        if (!isForBoth && commandLine().getParseResult().hasMatchedOption(flag)) {
          throw new UsageException(flag.longestName() + " is for " + purpose);
        }
      }
    }
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
