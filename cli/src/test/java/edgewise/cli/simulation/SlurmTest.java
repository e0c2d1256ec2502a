package edgewise.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest extends BowlFixture {
  private static final String LOG_JOB = "echo $SLURM_JOB_ID >>jobs\n";

  private static SlurmCluster cluster;

  @BeforeAll
  static void startCluster(@TempDir Path state) throws Exception {
    cluster = new SlurmCluster(state);
    Optional<String> obstacle = SlurmCluster.obstacle();
    obstacle.ifPresent(reason -> System.err.println("Skipping the Slurm tests: " + reason));
    assumeTrue(obstacle.isEmpty());
    cluster.start();
  }

  @AfterAll
  static void stopCluster() throws InterruptedException {
    cluster.stop();
  }

  @Test
  void eachEvaluationIsAJobAndItsTimeInTheQueueIsNotItsTimeout() throws Exception {
    write(READ + VALUE);
    JsonNode local = solve("--workers", 2, "--max-evaluations", 3).json();
    write(READ + LOG_JOB + VALUE, "timeout = 2");
    cluster.run("scontrol", "update", "PartitionName=all", "State=DOWN");
    FutureTask<Run> run = solveOnCluster("--workers", 2, "--max-evaluations", 3);
    await(() -> cluster.run("squeue", "--noheader", "--format=%T").contains("PENDING"));
    Thread.sleep(2100);
    cluster.run("scontrol", "update", "PartitionName=all", "State=UP");
    assertThat(run.get().exits(0).json()).isEqualTo(local);
    assertThat(lines("jobs")).hasSize(3).doesNotHaveDuplicates().allMatch(id -> id.matches("\\d+"));
  }

  @Test
  void aCancelledJobIsRunAgainAndAFailedOneIsNot() throws Exception {
    String fate = "mkdir once 2>/dev/null && sleep 60; [ $EDGEWISE_EVALUATION = 2 ] && exit 7\n";
    write(READ + LOG_JOB + fate + VALUE);
    FutureTask<Run> run = solveOnCluster("--max-evaluations", 2, "--journal", journal());
    await(() -> Files.exists(folder.resolve("once")));
    cluster.run("scancel", lines("jobs").get(0));
    run.get().exits(0);
    assertThat(lines("calls")).containsExactly("1", "1", "2");
    assertThat(lines("bowl.journal").get(1)).contains("\"value\"");
    assertThat(lines("bowl.journal").get(2)).contains("exit status 7");
  }

  @Test
  void insideAnAllocationEachWorkerHasAStepOfItsOwn() throws Exception {
    String logStep = "echo $SLURM_JOB_ID.$SLURM_STEP_ID >>steps\n";
    write(logStep + "while read a b c; do " + VALUE + "done", "protocol = 'stream'");
    Process run =
        start(
            cluster.allocation(),
            "--workers=2",
            "--max-evaluations=12",
            "--launcher=" + SlurmCluster.SRUN);
    assertThat(finish(run).exits(0).json().get("failures").asInt()).isZero();
    String job = lines("steps").get(0).replaceFirst("\\..*", "");
    assertThat(lines("steps")).containsExactlyInAnyOrder(job + ".0", job + ".1");
  }

  @Test
  void aStreamThatHangsGetsSigtermAndTimeToObeyAndThenANewJob() throws Exception {
    Files.writeString(
        folder.resolve("hang.sh"), "trap 'sleep 0.2; touch tidied; exit' TERM; sleep 120 & wait");
    String hangsOnce = "mkdir once 2>/dev/null && sh hang.sh\n";
    write(
        LOG_JOB + hangsOnce + "while read a b c; do " + VALUE + "done",
        "protocol = 'stream'",
        "timeout = 2");
    assertThat(solveOnCluster("--max-evaluations", 10).get().exits(0).err()).contains("timed out");
    assertThat(lines("jobs")).hasSize(2);
    assertThat(folder.resolve("tidied")).exists();
    await(() -> cluster.run("squeue", "--noheader").isEmpty());
  }

  private FutureTask<Run> solveOnCluster(Object... flags) {
    Object[] all = Arrays.copyOf(flags, flags.length + 1);
    all[flags.length] = "--launcher=" + cluster.launcher();
    FutureTask<Run> run = new FutureTask<>(() -> solve(all));
    new Thread(run).start();
    return run;
  }
}
