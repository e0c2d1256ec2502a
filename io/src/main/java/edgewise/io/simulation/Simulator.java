package edgewise.io.simulation;

import edgewise.io.internal.process.Children;
import edgewise.io.journal.Identifiable;
import edgewise.problem.BlackBox;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An external program as an objective. It starts nothing until it is asked for a value, and any
 * number of workers may ask at once.
 *
 * <pre>{@code
 * Command command = Command.builder(List.of("python3", "simulate.py")).build();
 * try (Simulator simulator = Simulator.of(command)) {
 *   Result result = Edgewise.solve(new Problem(region, Sense.MINIMIZE, simulator));
 * }
 * }</pre>
 *
 * <p>A value that is not finite, an unreadable answer, an exit status other than 0 and a timeout
 * are failures of the evaluation. A process that is killed from outside is run again first. Its
 * processes belong to this machine, so a simulator cannot be serialized: use a {@linkplain
 * Command.Builder#launcher launcher} to reach others.
 */
public final class Simulator implements BlackBox, Identifiable, AutoCloseable {
  // A point that is cut off this often is itself the cause, as when it needs too much memory.
  private static final int LOCAL_ATTEMPTS = 2;
  private static final int LAUNCHED_ATTEMPTS = 4;

  // A scheduler signals all of a job's processes, and the program may give up before we hear of it.
  private static final long SIGNAL_DELAY_MILLIS = 25;

  private final Command command;
  private final Consumer<String> warnings;
  private final Workspace workspace;
  private final Deque<Job> idle = new ConcurrentLinkedDeque<>();
  private final AtomicBoolean needsNoHint = new AtomicBoolean();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private @Nullable Children children;

  private Simulator(Command command, Consumer<String> warnings) {
    this.command = command;
    this.warnings = warnings;
    workspace = new Workspace(command);
  }

  /** Returns the simulator of a command, which warns through the platform's logger. */
  public static Simulator of(Command command) {
    return of(
        command,
        text -> System.getLogger(Simulator.class.getName()).log(System.Logger.Level.WARNING, text));
  }

  /** Returns the simulator of a command; it may warn from any worker's thread. */
  public static Simulator of(Command command, Consumer<String> warnings) {
    return new Simulator(command, warnings);
  }

  /** Returns a new simulator of another command, whose warnings go where this one's do. */
  public Simulator running(Command other) {
    return new Simulator(other, warnings);
  }

  /** Returns what it runs. */
  public Command command() {
    return command;
  }

  @Override
  public Outcome evaluate(int number, Point point)
      throws InterruptedException, LostEvaluationException {
    return exchange(number, point).outcome();
  }

  @Override
  public Outputs outputs(int number, Point point)
      throws InterruptedException, LostEvaluationException {
    return outputs(number, point, exchange -> {});
  }

  /** Returns all outputs, and shows a witness the {@link #exchange} that gave them. */
  public Outputs outputs(int number, Point point, Consumer<Exchange> witness)
      throws InterruptedException, LostEvaluationException {
    Reply reply = reply(number, point);
    witness.accept(reply.exchange());
    return reply.outputs();
  }

  /**
   * Evaluates, and tells what was sent and received.
   *
   * @throws LostEvaluationException if the launcher did not start the program
   * @throws RunAbortedException if the program is missing or breaks its protocol, or if its files
   *     cannot be written
   */
  public Exchange exchange(int number, Point point)
      throws InterruptedException, LostEvaluationException {
    return reply(number, point).exchange();
  }

  private Reply reply(int number, Point point)
      throws InterruptedException, LostEvaluationException {
    int attempts = command.launcher().isEmpty() ? LOCAL_ATTEMPTS : LAUNCHED_ATTEMPTS;
    try {
      for (int attempt = 1; ; attempt++) {
        // Whatever ended one worker may have ended the idle ones too.
        Job job = attempt == 1 ? idleOrNew(number) : newJob(number);
        Reply reply = attempt(job, point, attempt == attempts);
        if (reply != null) {
          return reply;
        }
      }
    } catch (IOException e) {
      throw new RunAbortedException("cannot run evaluation " + number + ": " + e, e);
    }
  }

  /** Returns the command's words and version, and digests of its scripts and its template. */
  @Override
  public Map<String, String> identity() {
    try {
      return Identity.of(command);
    } catch (IOException e) {
      throw new RunAbortedException("cannot read the command's files: " + e, e);
    }
  }

  /**
   * Ends all processes. The simulator can be used again afterwards.
   *
   * @throws RunAbortedException if a stream turns out to have given more answers than it was asked
   */
  @Override
  public synchronized void close() {
    if (children == null) {
      return;
    }
    children.close();
    children = null;
    List<Job> jobs = new ArrayList<>(idle);
    idle.clear();
    jobs.forEach(Job::close);
    workspace.tidy();
    jobs.forEach(Job::refuseUnaskedAnswer);
  }

  /** Returns null if the job was cut off and the point deserves another attempt. */
  private @Nullable Reply attempt(Job job, Point point, boolean isLast)
      throws IOException, InterruptedException, LostEvaluationException {
    boolean reusable = false;
    try {
      Exchange exchange = job.ask(point, children(), this::hintToFlush);
      reusable = job.isReady();
      if (reusable) {
        needsNoHint.set(true);
      }
      if (exchange.outcome() instanceof Outcome.Value) {
        return new Reply(exchange, job.outputs());
      }
      if (reusable) {
        return Reply.ofFailure(exchange);
      }
      Thread.sleep(SIGNAL_DELAY_MILLIS);
      return job.wasCutOff() && !isLast ? null : Reply.ofFailure(job.keepFolder(exchange));
    } finally {
      if (reusable) {
        idle.push(job);
      } else {
        job.close();
      }
    }
  }

  private Job idleOrNew(int number) throws IOException {
    for (Job job = idle.poll(); job != null; job = idle.poll()) {
      if (job.isReady()) {
        return job;
      }
      job.close();
      job.refuseUnaskedAnswer();
    }
    return newJob(number);
  }

  private Job newJob(int number) throws IOException {
    return new Job(command, number, workspace, this::warnOnce);
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  private synchronized Children children() throws IOException {
    if (children == null) {
      children = new Children();
    }
    return children;
  }

  private void hintToFlush() {
    if (!needsNoHint.getAndSet(true)) {
      warnings.accept(
          "the program has not answered yet; a stream must flush stdout after each value, as with"
              + " print(value, flush=True) or fflush(stdout)");
    }
  }

  private record Reply(Exchange exchange, Outputs outputs) {
    static Reply ofFailure(Exchange exchange) {
      return new Reply(exchange, Outputs.of(exchange.outcome()));
    }
  }
}
