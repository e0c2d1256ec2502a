package edgewise.benchmarks.simulation;

import edgewise.benchmarks.workload.Workload;
import edgewise.io.journal.Journal;
import edgewise.io.simulation.Command;
import edgewise.io.simulation.Protocol;
import edgewise.io.simulation.Simulator;
import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.run.Cache;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** What one evaluation costs when the program does nothing, and what one durable record costs. */
public final class Overhead {
  private static final int VARIABLES = 8;
  private static final Point POINT = Point.of(new Random(0).doubles(VARIABLES).toArray());

  private Overhead() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws Exception {
    List<String> words = List.of("sh", "-c", "while read x; do echo 1; done");
    for (Protocol protocol : List.of(Protocol.ONCE, Protocol.STREAM)) {
      try (Simulator simulator = Simulator.of(Command.builder(words).protocol(protocol).build())) {
        measure(protocol.toString(), simulator, protocol == Protocol.ONCE ? 500 : 20_000);
      }
    }
    Path file = Files.createTempFile("edgewise", ".journal");
    try (Journal journal = Journal.open(file, Workload.problem(VARIABLES, x -> 0), "1")) {
      BlackBox storing =
          (number, point) -> {
            journal.store(new Cache.Entry(number, point, Outcome.of(1)));
            return Outcome.of(1);
          };
      measure("JOURNAL", storing, 2000);
    } finally {
      Files.delete(file);
    }
  }

  private static void measure(String name, BlackBox box, int count) throws Exception {
    long start = System.nanoTime();
    for (int number = 1; number <= count; number++) {
      if (box.evaluate(number, POINT) instanceof Outcome.Failure failure) {
        throw new IllegalStateException(failure.cause());
      }
    }
    System.out.printf("%-8s %.3f ms each%n", name, (System.nanoTime() - start) / 1e6 / count);
  }
}
