package edgewise.examples.production;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.Edgewise;
import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Result;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class HazelcastRunTest {
  private static final Logger CLIENT_LOG = Logger.getLogger("com.hazelcast");

  private final List<Process> members = new ArrayList<>();
  @TempDir private Path folder;

  /** Notes which members take part. The first to get evaluation 30 says so, and hangs. */
  private record Stalling(File folder) implements BlackBox {
    @Override
    public Outcome evaluate(int number, Point point) throws Exception {
      long member = ProcessHandle.current().pid();
      new File(folder, "worked." + member).createNewFile();
      if (number == 30 && new File(folder, "once").createNewFile()) {
        new File(folder, "stalled." + member).createNewFile();
        Thread.sleep(Long.MAX_VALUE);
      }
      return Outcome.of(Reactor.product(point.toArray()));
    }
  }

  @AfterEach
  void stopMembers() throws InterruptedException {
    for (Process member : members) {
      member.destroyForcibly().waitFor();
    }
  }

  @Test
  void aMemberThatIsKilledMidRunChangesNothing() throws Exception {
    CLIENT_LOG.setLevel(Level.SEVERE);
    List<String> ports = freePorts();
    startMember(ports.get(0), ports.get(1));
    startMember(ports.get(1), ports.get(0));
    Problem local = Reactor.problem();
    Problem remote = new Problem(local.region(), local.sense(), new Stalling(folder.toFile()));
    FutureTask<Result> run = new FutureTask<>(() -> HazelcastRun.solve(remote, ports));
    new Thread(run).start();

    while (!run.isDone() && members.stream().noneMatch(member -> has("stalled", member))) {
      Thread.sleep(20);
    }
    members.stream().filter(member -> has("stalled", member)).forEach(Process::destroyForcibly);

    assertThat(run.get()).isEqualTo(Edgewise.solve(local, HazelcastRun.OPTIONS));
    assertThat(members).allMatch(member -> has("worked", member));
    assertThat(members).filteredOn(Process::isAlive).hasSize(1);
  }

  private boolean has(String mark, Process member) {
    return Files.exists(folder.resolve(mark + "." + member.pid()));
  }

  private void startMember(String port, String other) throws IOException {
    Path log = folder.resolve("member." + port);
    Process member =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                HazelcastMember.class.getName(),
                port,
                other)
            .redirectError(log.toFile())
            .start();
    members.add(member);
    assertThat(member.inputReader().readLine()).as(Files.readString(log)).isEqualTo("ready");
  }

  private static List<String> freePorts() throws IOException {
    try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return List.of("" + first.getLocalPort(), "" + second.getLocalPort());
    }
  }
}
