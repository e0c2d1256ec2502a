package edgewise.benchmarks.program;

import edgewise.io.MpsFile;
import edgewise.problem.Arithmetic;
import edgewise.program.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ojalgo.OjAlgoUtils;

/**
 * Solves every MPS and QPS file of a folder in floating point, exactly, and with ojAlgo, each on
 * one thread. Reading is not timed. The exact answer comes with a proof, so it judges the others.
 */
public final class ProgramBenchmark {
  private static final Duration OJALGO_LIMIT = Duration.ofSeconds(20);

  private record Race(String name, boolean linear, Timing floating, Timing exact, Timing peer) {
    boolean isRight(Timing timing) {
      return timing.answer().agreesWith(exact.answer());
    }
  }

  private ProgramBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: ProgramBenchmark FOLDER");
      System.exit(2);
    }
    System.setProperty("shut.up.ojAlgo", "true");
    OjAlgoUtils.limitThreadsTo(1);
    System.out.println("| Program | Answer | Float, ms | Exact, ms | ojAlgo, ms |");
    System.out.println("|---".repeat(5) + "|");
    List<Race> races = new ArrayList<>();
    for (Path file : programs(Path.of(args[0]))) {
      races.add(race(file));
    }
    summarize("Linear", races.stream().filter(Race::linear).toList());
    summarize("Quadratic", races.stream().filter(race -> !race.linear).toList());
  }

  private static List<Path> programs(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(f -> f.toString().matches("(?i).*\\.[mq]ps(\\.gz)?")).sorted().toList();
    }
  }

  private static Race race(Path file) {
    Program program = MpsFile.read(file);
    Race race =
        new Race(
            String.valueOf(file.getFileName()),
            program.objective().isLinear(),
            Timing.of(() -> () -> Answer.of(program.solve(Arithmetic.FLOAT))),
            Timing.of(() -> () -> Answer.of(program.solve(Arithmetic.EXACT))),
            Timing.of(() -> new OjAlgo(program, OJALGO_LIMIT)::solve));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f | %.2f | %.2f |%n",
        race.name,
        race.exact.answer(),
        race.floating.millis(),
        race.exact.millis(),
        race.peer.millis());
    return race;
  }

  private static void summarize(String kind, List<Race> races) {
    System.out.printf("%n%s programs: %d%n", kind, races.size());
    List<Race> fair = races.stream().filter(race -> race.isRight(race.peer)).toList();
    printRatios("ojAlgo / float, where ojAlgo is right", fair, Race::peer, Race::floating);
    printRatios("ojAlgo / exact, where ojAlgo is right", fair, Race::peer, Race::exact);
    printRatios("exact / float", races, Race::exact, Race::floating);
    printWrong("float", races, Race::floating);
    printWrong("ojAlgo", races, Race::peer);
  }

  private static void printRatios(
      String title, List<Race> races, Function<Race, Timing> over, Function<Race, Timing> under) {
    double[] logs =
        races.stream()
            .mapToDouble(race -> Math.log(over.apply(race).millis() / under.apply(race).millis()))
            .sorted()
            .toArray();
    if (logs.length > 0) {
      System.out.printf(
          Locale.ROOT,
          "  %s: geometric mean %.2f, from %.2f to %.2f%n",
          title,
          Math.exp(Arrays.stream(logs).sum() / logs.length),
          Math.exp(logs[0]),
          Math.exp(logs[logs.length - 1]));
    }
  }

  private static void printWrong(String solver, List<Race> races, Function<Race, Timing> side) {
    List<String> wrong =
        races.stream()
            .filter(race -> !race.isRight(side.apply(race)))
            .map(race -> race.name + " (" + side.apply(race).answer() + ")")
            .toList();
    System.out.printf("  %s is wrong on %d: %s%n", solver, wrong.size(), String.join(", ", wrong));
  }
}
