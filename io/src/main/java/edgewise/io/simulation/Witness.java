package edgewise.io.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A shell between a launcher and the program. It tells time in a queue from running time, and the
 * program's exit status from the launcher's. The user's words are its arguments, never its text.
 */
final class Witness {
  private static final String STARTED = "edgewise: the program started as ";
  private static final String EXITED = "edgewise: the program exited with ";
  private static final Pattern START_LINE = Pattern.compile(STARTED + "(?:(\\d+\\.\\d+)|\\S*)");
  private static final Pattern EXIT_LINE = Pattern.compile(EXITED + "(\\d{1,3})");

  // Slurm kills what is left of a step when this shell ends, so after SIGTERM it stays a while.
  private static final String SCRIPT =
      "trap '[ -z \"$SLURM_STEP_ID\" ] || sleep 2; exit 143' TERM; "
          + ("printf '\\n" + STARTED + "%s\\n' \"$SLURM_JOB_ID.$SLURM_STEP_ID\"; ")
          + "\"$@\"; "
          + ("printf '\\n" + EXITED + "%d\\n' $?");

  /** The words that go before the program's. */
  static final List<String> WORDS = List.of("/bin/sh", "-c", SCRIPT, "edgewise");

  private Witness() {}

  /** Tells whether a line says that the program has started. */
  static boolean isStart(String line) {
    return START_LINE.matcher(line).matches();
  }

  /** Returns the exit status that a line reports. */
  static OptionalInt status(String line) {
    Matcher exit = EXIT_LINE.matcher(line);
    return exit.matches() ? OptionalInt.of(Integer.parseInt(exit.group(1))) : OptionalInt.empty();
  }

  /**
   * Returns the command that sends SIGTERM to the Slurm step of a start line, if srun launched it;
   * otherwise no words. Given SIGTERM itself, srun sends SIGKILL. The words before srun, such as
   * {@code env}, are how Slurm is reached.
   */
  static List<String> terminator(List<String> launcher, String startLine) {
    Matcher start = START_LINE.matcher(startLine);
    String step = start.matches() ? start.group(1) : null;
    for (int k = 0; k < launcher.size() && step != null; k++) {
      if (launcher.get(k).matches("(.*/)?srun")) {
        List<String> words = new ArrayList<>(launcher.subList(0, k));
        words.addAll(
            List.of(launcher.get(k).replaceFirst("srun$", "scancel"), "--signal=TERM", step));
        return words;
      }
    }
    return List.of();
  }
}
