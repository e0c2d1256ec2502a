package edgewise.io.internal.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Ends what Java cannot reach: processes whose parent has gone, and all children once the JVM
 * itself has been killed. Each child leads a process group of its own, and a small shell, which is
 * told nothing but their ids, kills the groups that are left when its input ends.
 */
final class Reaper implements AutoCloseable {
  private static final String SCRIPT =
      """
      groups=' '
      while read -r verb id; do
        case $verb in
          watch) groups="$groups$id " ;;
          end) kill -s KILL -- "-$id"; groups="${groups%% $id *} ${groups#* $id }" ;;
        esac
      done
      [ "$groups" = ' ' ] && exit
      for id in $groups; do kill -s TERM -- "-$id"; done
      sleep 1
      for id in $groups; do kill -s KILL -- "-$id"; done
      """;

  private static final long EXIT_SECONDS = 3;

  private final Path setsid;
  private final Process shell;

  private Reaper(Path setsid) throws IOException {
    this.setsid = setsid;
    shell =
        new ProcessBuilder(setsid.toString(), "/bin/sh", "-c", SCRIPT, "edgewise-reaper")
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
  }

  /** Starts one if the system has {@code setsid}, as Linux does. */
  static Optional<Reaper> start() throws IOException {
    Optional<Path> setsid = SearchPath.find("setsid");
    return setsid.isPresent() ? Optional.of(new Reaper(setsid.get())) : Optional.empty();
  }

  /** Starts a process as the leader of a new group, which Ctrl-C at the terminal does not reach. */
  Process startGroup(ProcessBuilder builder) throws IOException {
    List<String> words = new ArrayList<>(builder.command());
    words.add(0, setsid.toString());
    Process leader = builder.command(words).start();
    tell("watch", leader);
    return leader;
  }

  /** Kills what is left of a group. Call it once, and soon after the leader's exit frees its id. */
  void endGroup(Process leader) {
    tell("end", leader);
  }

  @Override
  public synchronized void close() {
    try {
      shell.getOutputStream().close();
    } catch (IOException e) {
      return; // The shell has gone already.
    }
    Child.awaitQuietly(shell.onExit(), TimeUnit.SECONDS.toMillis(EXIT_SECONDS));
  }

  private synchronized void tell(String verb, Process leader) {
    try {
      OutputStream input = shell.getOutputStream();
      input.write((verb + " " + leader.pid() + "\n").getBytes(US_ASCII));
      input.flush();
    } catch (IOException e) {
      // Someone killed the shell. The run goes on as on a system without one.
    }
  }
}
