package edgewise.cli.laboratory;

import edgewise.cli.common.Csv;
import edgewise.cli.common.Exit;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.result.Solved;
import edgewise.cli.result.Summary;
import edgewise.io.internal.Hints;
import edgewise.io.journal.Laboratory;
import edgewise.problem.Point;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code ask} command. */
@Command(
    name = "ask",
    description = "Print the next points to try, as CSV. Until they are told, they stay the same.",
    modelTransformer = CampaignFlags.WithoutMachineFlags.class,
    footer = {
      "",
      "When the search is finished, the table has no new rows and the result is on stderr.",
      "",
      "Examples:",
      "  edgewise ask cream.toml --journal cream.journal --count 4 > monday.csv"
    })
public final class AskCommand implements Callable<Integer> {
  @Option(
      names = "--count",
      paramLabel = "K",
      description = "Fill the pending points up to K. Default: the last count, at first --workers.")
  private @Nullable Integer count;

  @Mixin private CampaignFlags flags = new CampaignFlags();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    if (count != null && count < 1) {
      throw new UsageException("--count must be at least 1");
    }
    try (Campaign campaign = flags.open(terminal, /* mayCreate= */ true)) {
      Laboratory laboratory = campaign.laboratory();
      Map<Integer, Point> pending = count == null ? laboratory.ask() : laboratory.ask(count);
      Solved standing = campaign.standing();
      standing.result().warnings().forEach(warning -> terminal.warn(Hints.printable(warning)));
      if (json.isSet()) {
        campaign.json(standing).print(terminal.out());
      } else {
        print(campaign.variables(), pending);
        explain(standing, pending.size());
      }
      return Campaign.isFinished(standing) && !standing.result().isUsable()
          ? Exit.NEGATIVE
          : Exit.OK;
    }
  }

  private void print(List<String> variables, Map<Integer, Point> points) {
    printRow("number", variables.stream().map(Csv::text));
    points.forEach(
        (number, x) -> printRow(number.toString(), IntStream.range(0, x.size()).mapToObj(x::text)));
  }

  private void printRow(String first, Stream<String> cells) {
    terminal.out().println(cells.collect(Collectors.joining(",", first + ",", "")));
  }

  private void explain(Solved standing, int printed) {
    if (Campaign.isFinished(standing)) {
      Summary.print(standing, terminal.err());
    } else if (count != null && printed < count) {
      terminal.note(
          "there are fewer points than --count, since the search has no more to try for now");
    } else if (count != null && printed > count) {
      terminal.note("there are more points than --count, since all of them are still pending");
    }
  }
}
