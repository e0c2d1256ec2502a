package edgewise.cli.solve;

import edgewise.cli.bridge.Bridge;
import edgewise.cli.certificate.CertificateFlag;
import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.Exit;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.report.Report;
import edgewise.cli.result.Solved;
import edgewise.cli.simulation.SimulationFlags;
import edgewise.io.error.InputException;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code bridge} command: {@code solve} for a program that speaks to a {@link Bridge}. */
@Command(
    name = "bridge",
    hidden = true,
    description = "Serve the Python package on stdin and stdout.")
public final class BridgeCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "VERSION", description = "The version of the protocol.")
  private int version;

  @Mixin private ArithmeticFlag arithmetic = new ArithmeticFlag();
  @Mixin private SearchFlags search = new SearchFlags();
  @Mixin private RecordFlags records = new RecordFlags();
  @Mixin private PollFlags poll = new PollFlags();
  @Mixin private SimulationFlags simulation = new SimulationFlags();
  @Mixin private CertificateFlag certificate = new CertificateFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    if (version != Bridge.VERSION) {
      throw new UsageException(
          "the jar speaks version %d of the bridge, not %d; install the package again"
              .formatted(Bridge.VERSION, version));
    }
    OutputFiles.check(Objects.requireNonNull(spec).options(), List.of());
    Bridge bridge =
        new Bridge(new InputStreamReader(System.in, StandardCharsets.UTF_8), terminal.out());
    for (Optional<Bridge.Job> job = bridge.nextJob(); job.isPresent(); job = bridge.nextJob()) {
      Study study = job.get().study();
      Options.Builder options = options(study);
      if (job.get().isProbe()) {
        Options plain = options.workers(1).build();
        bridge.finish(solved(study, plain, bridge.solve(study, plain)));
      } else {
        solve(study, options, bridge);
        break;
      }
    }
    return Exit.OK;
  }

  private void solve(Study study, Options.Builder builder, Bridge bridge) {
    Optional<Report> report = records.report();
    report.ifPresent(builder::listener);
    Solved solved = null;
    try (History history = records.history(study, warning -> {})) {
      Optional.ofNullable(history).ifPresent(builder::listener);
      Options options = builder.build();
      StudyResult ended =
          simulation.run(
              study, options, terminal, (own, set) -> certificate.solve(own, set, bridge::solve));
      solved = solved(study, options, ended);
      if (report.isPresent()) {
        report.get().write(solved);
      }
    } catch (InputException e) {
      if (solved == null) {
        throw e;
      }
      // A record that cannot be written must not cost the result.
      bridge.warn(String.valueOf(e.getMessage()));
    }
    bridge.finish(solved);
  }

  private Options.Builder options(Study study) {
    try {
      search.apply(study);
      return poll.apply(search.options(arithmetic));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + e.getMessage());
    }
  }

  private static Solved solved(Study study, Options options, StudyResult ended) {
    return new Solved("Python", study, options, ended, null, ended.result().warnings());
  }
}
