package edgewise.cli.simulation;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A private Slurm cluster of one node with two processors, on the loopback interface. */
final class SlurmCluster {
  /** The launcher that the manual advises. */
  static final String SRUN = "srun -n1 -N1 --exact";

  private static final String CONFIGURATION =
      """
      ClusterName=edgewise
      SlurmctldHost={host}({address})
      SlurmctldPort={controller}
      SlurmdPort={node}
      CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
      AuthType=auth/none
      CredType=cred/none
      SlurmUser={user}
      SlurmdUser={user}
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      SchedulerParameters=sched_interval=1,sched_min_interval=0,batch_sched_delay=0
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SlurmdParameters=config_overrides
      StateSaveLocation={folder}
      SlurmdSpoolDir={folder}
      SlurmctldPidFile={folder}/slurmctld.pid
      SlurmdPidFile={folder}/slurmd.pid
      NodeName=node NodeHostname={host} NodeAddr={address} CPUs=2
      PartitionName=all Nodes=node Default=YES State=UP
      """;

  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  SlurmCluster(Path folder) {
    this.folder = folder;
  }

  /** Says why no cluster can be started here. */
  static Optional<String> obstacle() {
    if (!Stream.of("/usr/sbin/slurmctld", "/usr/sbin/slurmd", "/usr/bin/srun")
        .allMatch(program -> Files.isExecutable(Path.of(program)))) {
      return Optional.of("Slurm is not installed (slurmctld, slurmd, slurm-client)");
    }
    // Slurm binds to the address of the host's name, and this cluster has no authentication.
    try {
      return Stream.of(InetAddress.getAllByName(InetAddress.getLocalHost().getHostName()))
              .allMatch(InetAddress::isLoopbackAddress)
          ? Optional.empty()
          : Optional.of("the host's name does not resolve to loopback alone");
    } catch (IOException e) {
      return Optional.of("the host's name does not resolve");
    }
  }

  void start() throws Exception {
    InetAddress host = InetAddress.getLocalHost();
    try (ServerSocket controller = new ServerSocket(0, 1, host);
        ServerSocket node = new ServerSocket(0, 1, host)) {
      Files.writeString(
          configuration(),
          CONFIGURATION
              .replace("{host}", host.getHostName().replaceFirst("\\..*", ""))
              .replace("{address}", host.getHostAddress())
              .replace("{controller}", "" + controller.getLocalPort())
              .replace("{node}", "" + node.getLocalPort())
              .replace("{user}", System.getProperty("user.name"))
              .replace("{folder}", folder.toString()));
    }
    daemons.add(launch("/usr/sbin/slurmctld", "-D"));
    daemons.add(launch("/usr/sbin/slurmd", "-D", "-N", "node"));
    BowlFixture.await(() -> run("sinfo", "--noheader", "--format=%T").equals("idle"));
  }

  /** Returns the words of {@code --launcher}. */
  String launcher() {
    return "env 'SLURM_CONF=" + configuration() + "' " + SRUN;
  }

  /** Returns the words that run a command inside an allocation of both processors. */
  List<String> allocation() {
    List<String> words = new ArrayList<>(List.of("env"));
    System.getenv().keySet().stream()
        .filter(name -> name.startsWith("SLURM"))
        .forEach(name -> words.addAll(List.of("-u", name)));
    words.addAll(List.of("SLURM_CONF=" + configuration(), "salloc", "--quiet", "-n2"));
    return words;
  }

  /** Runs one of Slurm's clients, and returns what it printed. */
  String run(String... words) throws Exception {
    launch(words).waitFor();
    return Files.readString(log(words[0])).strip();
  }

  void stop() throws InterruptedException {
    daemons.forEach(Process::destroy);
    for (Process daemon : daemons) {
      daemon.waitFor(5, TimeUnit.SECONDS);
      daemon.destroyForcibly().waitFor();
    }
  }

  private Process launch(String... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log(words[0]).toFile());
    // The test may itself be a job of a real cluster, which these programs must not address.
    builder.environment().keySet().removeIf(name -> name.startsWith("SLURM"));
    builder.environment().put("SLURM_CONF", configuration().toString());
    return builder.start();
  }

  private Path configuration() {
    return folder.resolve("slurm.conf");
  }

  private Path log(String program) {
    return folder.resolve(Path.of(program).getFileName() + ".log");
  }
}
