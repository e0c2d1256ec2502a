package edgewise.cli.simulation;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class KilledRunTest extends BowlFixture {
  // The first kill ends a fresh run, and the second a resumed one.
  private static final int KILLS = 2;
  private static final int BUDGET = 60;
  private static final String HANGS_AT_FIFTH =
      READ + "[ $EDGEWISE_EVALUATION = 5 ] && { sleep 120 & echo $! >>pid; wait; }\n" + VALUE;

  @ParameterizedTest
  @CsvSource({"3, float", "1, exact"})
  void killedAtRandomItEndsAsIfUnbrokenAndRepeatsOnlyWhatWasInFlight(int workers, String arithmetic)
      throws Exception {
    write(READ + VALUE);
    JsonNode unbroken =
        solve("--workers", workers, "--arithmetic", arithmetic, "--max-evaluations", BUDGET)
            .exits(0)
            .json();
    int evaluations = unbroken.get("evaluations").asInt();
    Files.delete(folder.resolve("calls"));

    Object[] flags = {
      "--workers",
      workers,
      "--arithmetic",
      arithmetic,
      "--max-evaluations",
      BUDGET,
      "--journal",
      journal()
    };
    Map<Integer, List<String>> journaledAfterCalls = new HashMap<>();
    Random random = new Random(workers);
    for (int kill = 0; kill < KILLS; kill++) {
      int moment = lines("calls").size() + 1 + random.nextInt(evaluations / (KILLS + 1));
      Process run = start(List.of(), flags);
      await(() -> lines("calls").size() >= moment || !run.isAlive());
      Thread.sleep(random.nextInt(10));
      run.destroyForcibly().waitFor();
      journaledAfterCalls.put(lines("calls").size(), journaledNumbers());
    }

    assertThat(solve(flags).exits(0).json()).isEqualTo(unbroken);
    List<String> calls = lines("calls");
    assertThat(calls).hasSizeBetween(evaluations, evaluations + KILLS * workers);
    journaledAfterCalls.forEach(
        (count, done) -> assertThat(calls.subList(count, calls.size())).noneMatch(done::contains));
  }

  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "random"})
  void anAsynchronousRunThatIsKilledAtRandomLosesNoFinishedEvaluation(String noise)
      throws Exception {
    write(READ + "sleep 0.0$((EDGEWISE_SEED % 4))\n" + VALUE);
    int workers = 4;
    Object[] flags = {
      "--async",
      "--workers",
      workers,
      "--noise",
      noise,
      "--max-evaluations",
      BUDGET,
      "--journal",
      journal()
    };
    Random random = new Random(noise.length());
    List<String> kept = List.of();
    for (int kill = 0; kill < KILLS; kill++) {
      int before = lines("calls").size();
      int moment = before + 1 + random.nextInt(BUDGET / (KILLS + 1));
      Process run = start(List.of(), flags);
      await(() -> lines("calls").size() >= moment || !run.isAlive());
      Thread.sleep(random.nextInt(20));
      run.destroyForcibly().waitFor();

      List<String> calls = lines("calls");
      assertThat(calls.subList(before, calls.size())).noneMatch(kept::contains);
      assertThat(journaledNumbers().subList(0, kept.size())).isEqualTo(kept);
      kept = journaledNumbers();
      assertThat(Set.copyOf(calls).size() - kept.size()).isBetween(0, workers);
    }

    JsonNode result = solve(flags).exits(0).json();
    int evaluations = result.get("evaluations").asInt();
    assertThat(journaledNumbers())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, evaluations).mapToObj(String::valueOf).toList());
    assertThat(lines("calls")).hasSizeBetween(evaluations, evaluations + KILLS * workers);
    assertThat(result.get("objective").asDouble()).isCloseTo(LEAST, within(1e-3));
  }

  @Test
  void sigtermPrintsTheBestPointAndEndsTheProgram() throws Exception {
    Process run = startAndHang();
    run.destroy();
    JsonNode result = finish(run).exits(130).json();
    assertThat(result.get("status").asText()).isEqualTo("interrupted");
    assertThat(result.get("evaluations").asInt()).isEqualTo(4);
    assertThat(result.get("x")).hasSize(3);
    assertThat(journaledNumbers()).containsExactly("1", "2", "3", "4");
    awaitEndOfProgram();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSecondWriterIsRefusedAndSigkillLeavesNeitherLockNorChild() throws Exception {
    Process run = startAndHang();
    solve("--journal", journal()).isRefused("another run is using this journal");
    run.destroyForcibly().waitFor();
    awaitEndOfProgram();
    solve("--journal", journal(), "--max-evaluations", 4).exits(0);
  }

  @Test
  void aFullDiskStopsTheRunClearlyAndLosesNothing() throws Exception {
    write(READ + VALUE);
    List<String> smallFiles = List.of("sh", "-c", "ulimit -f 4; exec \"$@\"", "sh");
    Run stopped = finish(start(smallFiles, "--journal", journal()));
    stopped.isRefused("cannot write to the journal", "the best value so far");

    List<String> message = stopped.err().lines().toList();
    Files.write(journal(), message.subList(message.size() - 1, message.size()), APPEND);
    JsonNode resumed = solve("--journal", journal(), "--max-evaluations", BUDGET).exits(0).json();
    assertThat(lines("calls")).doesNotHaveDuplicates();
    assertThat(resumed).isEqualTo(solve("--max-evaluations", BUDGET).json());
  }

  private Process startAndHang() throws Exception {
    write(HANGS_AT_FIFTH);
    Process run = start(List.of(), "--journal", journal());
    await(() -> !lines("pid").isEmpty());
    return run;
  }

  /** A process that has ended but is not yet reaped has no command. */
  private void awaitEndOfProgram() throws Exception {
    long pid = Long.parseLong(lines("pid").get(0));
    await(() -> ProcessHandle.of(pid).flatMap(process -> process.info().command()).isEmpty());
  }

  private List<String> journaledNumbers() throws IOException {
    return lines("bowl.journal").stream()
        .filter(line -> line.startsWith("{\"number\":") && line.endsWith("}"))
        .map(line -> line.substring(line.indexOf(':') + 1, line.indexOf(',')))
        .toList();
  }
}
