package edgewise.cli.laboratory;

import edgewise.cli.common.Exit;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Table;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.Words;
import edgewise.cli.result.OutputTables;
import edgewise.cli.result.Solved;
import edgewise.cli.result.Summary;
import edgewise.io.internal.Hints;
import edgewise.io.journal.Laboratory;
import edgewise.run.Result;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code tell} command. */
@Command(
    name = "tell",
    description = "Record the results of points that ask printed.",
    modelTransformer = CampaignFlags.WithoutMachineFlags.class,
    footer = {
      "",
      "An empty cell is still pending, and 'failed' is an experiment without a result.",
      "Where a recipe was made differently, change its variables' cells.",
      "",
      "Examples:",
      "  edgewise tell cream.toml --journal cream.journal monday.csv"
    })
public final class TellCommand implements Callable<Integer> {
  @Parameters(
      index = "1",
      paramLabel = "RESULTS",
      description = "A CSV table with the columns number, and objective or each output.")
  private Path table = Path.of("");

  @Option(names = "--replace", description = "Let a result replace the one told before.")
  private boolean replaces;

  @Mixin private CampaignFlags flags = new CampaignFlags();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    try (Campaign campaign = flags.open(terminal, /* mayCreate= */ false)) {
      Laboratory laboratory = campaign.laboratory();
      List<String> remarks = new ArrayList<>();
      int recorded =
          replaces ? laboratory.correct(table, remarks::add) : laboratory.tell(table, remarks::add);
      campaign.warnings().addAll(remarks);
      Solved standing = campaign.standing();
      remarks.addAll(standing.result().warnings());
      remarks.forEach(remark -> terminal.warn(Hints.printable(remark)));
      if (json.isSet()) {
        campaign.json(standing).put("recorded", recorded).print(terminal.out());
      } else {
        print(recorded, laboratory.pending().keySet(), standing);
      }
      return Exit.OK;
    }
  }

  private void print(int recorded, Set<Integer> pending, Solved standing) {
    PrintWriter out = terminal.out();
    String numbers = pending.stream().map(String::valueOf).collect(Collectors.joining(", "));
    out.println(
        "Recorded %s. Still pending: %s."
            .formatted(Words.count(recorded, "new result"), pending.isEmpty() ? "none" : numbers));
    if (Campaign.isFinished(standing)) {
      out.println();
      Summary.print(standing, out);
    } else {
      standing.result().best().ifPresent(best -> printBest(best, standing, out));
    }
  }

  private static void printBest(Result.Best best, Solved standing, PrintWriter out) {
    out.println();
    out.println(
        "Best value after %s: %s"
            .formatted(
                Words.count(standing.result().evaluations(), "evaluation"), standing.value(best)));
    Table rows = new Table();
    List<String> coordinates = standing.coordinates(best.point());
    for (int j = 0; j < coordinates.size(); j++) {
      rows.row(standing.names().get(j), coordinates.get(j));
    }
    rows.print(out);
    OutputTables.of(standing.study(), standing.ended()).forEach(table -> table.print(out));
  }
}
