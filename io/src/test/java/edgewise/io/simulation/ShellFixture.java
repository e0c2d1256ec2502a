package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts as simulations, in a temporary folder. */
abstract class ShellFixture {
  static final Point POINT = Point.of(0.5, -2);

  @TempDir Path folder;

  Command.Builder script(String text) throws IOException {
    Files.writeString(folder.resolve("model.sh"), text);
    return Command.builder(List.of("sh", "model.sh")).folder(folder);
  }

  static Outcome evaluate(Command.Builder command) throws Exception {
    try (Simulator simulator = Simulator.of(command.build())) {
      return simulator.evaluate(7, POINT);
    }
  }

  static String cause(Outcome outcome) {
    assertThat(outcome).isInstanceOf(Outcome.Failure.class);
    return ((Outcome.Failure) outcome).cause();
  }

  List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  /** Asserts that the processes listed in a file end. One that is not yet reaped has no command. */
  void assertEnded(String file) throws Exception {
    assertThat(lines(file)).isNotEmpty();
    for (String pid : lines(file)) {
      await(
          () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()).isEmpty());
    }
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 2000 && !condition.getAsBoolean(); tries++) {
      Thread.sleep(10);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }
}
