package edgewise.io.simulation;

import edgewise.io.internal.Hints;
import edgewise.io.internal.process.Child;
import edgewise.io.internal.process.Children;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process of a command and its folder. It answers one point or, as a stream, many. */
final class Job implements AutoCloseable {
  private static final String NUMBER_VARIABLE = "EDGEWISE_EVALUATION";
  private static final String SEED_VARIABLE = "EDGEWISE_SEED";
  private static final int QUOTED_STDERR_LINES = 6;
  private static final int QUOTED_LINE_LENGTH = 300;

  // 128 + SIGHUP, SIGINT, SIGKILL and SIGTERM: these come from outside, unlike SIGSEGV or SIGABRT.
  private static final Set<Integer> KILLED = Set.of(129, 130, 137, 143);

  private static final Duration SUSPICIOUS_SILENCE = Duration.ofSeconds(5);
  private static final String SLOW_START =
      "the launcher has not started a program yet, which may be waiting in a queue; inside a Slurm"
          + " allocation, use \"srun -n1 -N1 --exact\" and no more workers than it has tasks";

  private final Command command;
  private final Workspace workspace;
  private final Optional<Path> ownFolder;
  private final Path folder;
  private final int number;
  private final Optional<PointFiles> files;
  private final Consumer<String> warnings;
  private final Dialect dialect;
  private final Transcript transcript;
  private List<String> words = List.of();
  private @Nullable Child child;
  private int answers;
  private boolean timedOut;
  private boolean keepsFolder;
  private Outputs outputs = Outputs.failure("no point was sent");

  Job(Command command, int number, Workspace workspace, Consumer<String> warnings)
      throws IOException {
    this.number = number;
    this.warnings = warnings;
    this.command = command;
    this.workspace = workspace;
    ownFolder = workspace.create(number);
    folder = command.workdir().isPresent() ? ownFolder.orElseThrow() : command.folder();
    files = PointFiles.claim(command, number, ownFolder.orElse(folder));
    dialect = new Dialect(command.protocol(), command.outputs(), command.isNative());
    transcript = new Transcript(command, dialect);
  }

  /**
   * Sends a point, to a new process if it is the first, and waits for the outcome.
   *
   * @param onSilence runs if a stream's first answer is long in coming
   * @throws LostEvaluationException if the launcher did not start the program
   */
  Exchange ask(Point point, Children children, Runnable onSilence)
      throws IOException, InterruptedException, LostEvaluationException {
    List<String> question = dialect.question(point);
    refuseUnaskedAnswer();
    transcript.ask();
    Child process = send(String.join("\n", question) + "\n", children);
    timedOut = !await(onSilence);
    if (timedOut) {
      process.end();
    } else if (transcript.answer().isPresent() && answers++ == 0) {
      process.watchInput();
    }
    refuseUnaskedAnswer();
    Optional<Path> answer = files.flatMap(PointFiles::answer);
    List<String> outputFile = answer.isPresent() ? dialect.readOutput(answer.get()) : List.of();
    outputs = understand(outputFile);
    Outcome outcome = outputs.first();
    List<String> stderr = transcript.stderr();
    if (outcome instanceof Outcome.Failure failure) {
      outcome = new Outcome.Failure(failure.cause() + quote(stderr));
    }
    return new Exchange(words, folder, question, transcript.stdout(), stderr, outputFile, outcome);
  }

  /** Returns all outputs of the last exchange, if that was no failure. */
  Outputs outputs() {
    return outputs;
  }

  /** Tells whether the process can take another point. */
  boolean isReady() {
    return command.protocol() == Protocol.STREAM && !timedOut && !transcript.isOver();
  }

  /** Tells whether the last point got no answer for a reason that may not be the point's. */
  boolean wasCutOff() {
    if (timedOut || transcript.answer().isPresent()) {
      return false;
    }
    OptionalInt status = transcript.status();
    if (status.isEmpty() || KILLED.contains(status.getAsInt())) {
      return true;
    }
    // A stream that has worked before may have retired, or died before it saw the point.
    return answers > 0 && (status.getAsInt() == 0 || (child != null && child.leftInputUnread()));
  }

  /** Keeps the copy of the template, if there is one, with the end of the output in it. */
  Exchange keepFolder(Exchange failed) throws IOException {
    if (command.workdir().isEmpty()
        || !Files.isDirectory(folder)
        || !(failed.outcome() instanceof Outcome.Failure failure)) {
      return failed;
    }
    keepsFolder = true;
    Files.write(folder.resolve("edgewise.sent"), failed.sent());
    Files.write(folder.resolve("edgewise.stdout"), failed.stdout());
    Files.write(folder.resolve("edgewise.stderr"), failed.stderr());
    Outcome noted = new Outcome.Failure(failure.cause() + "; its files are in " + folder);
    return new Exchange(
        words, folder, failed.sent(), failed.stdout(), failed.stderr(), failed.outputFile(), noted);
  }

  /** Stops the run if answers and points are out of step, since no value can then be trusted. */
  void refuseUnaskedAnswer() {
    Optional<String> unasked = transcript.unasked();
    if (unasked.isPresent()) {
      throw new RunAbortedException(
          ("the program printed %s when no answer was due, so its values may belong to other"
                  + " points; a stream prints one answer for each point, and other numbers on stderr")
              .formatted(Hints.quote(unasked.get().strip())));
    }
  }

  @Override
  public void close() {
    if (child != null) {
      child.end();
    }
    if (!keepsFolder) {
      ownFolder.ifPresentOrElse(workspace::discard, () -> files.ifPresent(PointFiles::delete));
    }
  }

  private Child send(String text, Children children) throws IOException {
    if (files.isPresent()) {
      Files.writeString(files.get().input(), text);
    }
    if (child == null) {
      child = children.start(processBuilder(), transcript);
    }
    child.send(files.isPresent() ? "" : text, command.protocol() != Protocol.STREAM);
    return child;
  }

  private ProcessBuilder processBuilder() {
    Scripts scripts = new Scripts(command);
    words = new ArrayList<>(scripts.wordsIn(folder));
    files.map(PointFiles::arguments).ifPresent(words::addAll);
    List<String> line = new ArrayList<>();
    if (!command.launcher().isEmpty()) {
      line.addAll(scripts.launcher());
      line.addAll(Witness.WORDS);
    }
    line.addAll(words);
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    builder.environment().put(NUMBER_VARIABLE, Integer.toString(number));
    builder.environment().put(SEED_VARIABLE, Integer.toString(seed()));
    builder.environment().put("PWD", folder.toString());
    return builder;
  }

  /** Scrambled, since weak generators give related values for related seeds. */
  private int seed() {
    long base = new SplittableRandom(command.seed()).nextLong();
    return new SplittableRandom(base + number).nextInt(1, Integer.MAX_VALUE);
  }

  private boolean await(Runnable onSilence) throws InterruptedException {
    if (!transcript.awaitStart(SUSPICIOUS_SILENCE)) {
      warnings.accept(SLOW_START);
    }
    Duration limit = command.timeout().orElse(ChronoUnit.FOREVER.getDuration());
    Duration patience = limit.compareTo(SUSPICIOUS_SILENCE) < 0 ? limit : SUSPICIOUS_SILENCE;
    if (command.protocol() == Protocol.STREAM && answers == 0 && !transcript.await(patience)) {
      onSilence.run();
    }
    return transcript.await(limit);
  }

  private Outputs understand(List<String> outputFile) throws LostEvaluationException {
    if (timedOut) {
      BigDecimal seconds = BigDecimal.valueOf(command.timeout().orElseThrow().toMillis(), 3);
      return Outputs.failure(
          "timed out after " + seconds.stripTrailingZeros().toPlainString() + " s");
    }
    if (transcript.answer().isPresent()) {
      return dialect.answer(transcript.answer().get());
    }
    if (transcript.isLauncherMute()) {
      throw new RunAbortedException(
          "the launcher must wait for the program and pass on its stdout unchanged, as srun does"
              + quote(transcript.stderr()));
    }
    if (!transcript.hasStarted()) {
      throw new LostEvaluationException(
          "the launcher did not start the program" + quote(transcript.stderr()));
    }
    OptionalInt status = transcript.status();
    if (status.isEmpty()) {
      return Outputs.failure("the launcher ended before the program did");
    }
    return dialect.accepts(status.getAsInt(), outputFile)
        ? dialect.understand(transcript.stdout(), outputFile, warnings)
        : Outputs.failure("exit status " + status.getAsInt());
  }

  private static String quote(List<String> stderr) {
    List<String> last =
        stderr.stream()
            .skip(Math.max(0, stderr.size() - QUOTED_STDERR_LINES))
            .map(line -> line.substring(0, Math.min(line.length(), QUOTED_LINE_LENGTH)).strip())
            .toList();
    return last.isEmpty() ? "" : "; stderr: " + Hints.printable(String.join(" | ", last));
  }
}
