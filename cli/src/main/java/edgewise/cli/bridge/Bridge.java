package edgewise.cli.bridge;

import edgewise.Optimizer;
import edgewise.cli.common.Json;
import edgewise.cli.result.ResultJson;
import edgewise.cli.result.Solved;
import edgewise.problem.Outcome;
import edgewise.problem.Study;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Optimizer} for a client in another process. Each message is a JSON object on one line.
 *
 * <p>The client sends a {@link StudyMessage study}, and then messages that {@code tell} results by
 * their {@code number} and may {@code stop} the run. Each gets one reply, with the {@code
 * iterations} and {@code warnings} since the last, and with the new {@code trials} or else the
 * {@code result}. Before a reply the client may be asked for the values of its hard {@code rules}
 * at a point. The end of the input, or a line that is no message, stops the run too.
 *
 * <p>A study that is a {@code probe} leaves no records, and another follows it. From a probe the
 * client gets a feasible point, at which to learn how many values its functions return.
 */
public final class Bridge {
  /** The version of the protocol, which the client and the jar must share. */
  public static final int VERSION = 1;

  private final Inbox inbox;
  private final PrintWriter out;
  private final List<Json> iterations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Event.@Nullable Evaluated best;
  private double[] ruledPoint = {};
  private double[] ruleValues = {};

  /** A study to run. */
  public record Job(Study study, boolean isProbe) {}

  /** Begins to read. */
  public Bridge(Reader in, PrintWriter out) {
    inbox = new Inbox(in);
    this.out = out;
  }

  /** Waits for a study; empty if the client has gone. */
  public Optional<Job> nextJob() {
    Optional<Message> request = inbox.request();
    while (request.filter(late -> late.is("stop")).isPresent()) {
      request = inbox.request();
    }
    return request.map(study -> new Job(StudyMessage.read(study, this::rules), study.is("probe")));
  }

  /** Makes a run with the client's values. */
  public StudyResult solve(Study study, Options options) {
    best = null;
    inbox.beginRun();
    try (Optimizer optimizer =
        Optimizer.of(study, options.toBuilder().listener(this::note).build())) {
      while (!optimizer.isFinished()) {
        reply("trials", optimizer.ask().stream().map(Bridge::trial).toList());
        Optional<Message> request = inbox.request();
        request.ifPresent(message -> tell(optimizer, message));
        if (request.map(message -> message.is("stop")).orElse(true)) {
          optimizer.stop();
        }
      }
      return optimizer.result();
    } finally {
      inbox.endRun();
    }
  }

  /** Adds a warning to the next reply. */
  public void warn(String message) {
    warnings.add(message);
  }

  /** Sends the last reply of a run. */
  public void finish(Solved solved) {
    warnings.addAll(solved.warnings());
    reply("result", ResultJson.of(solved));
  }

  /** A client that was interrupted may send a result twice; the second has no trial. */
  private static void tell(Optimizer optimizer, Message message) {
    for (Message result : message.list("tell", Message.class)) {
      optimizer.pending().stream()
          .filter(trial -> trial.number() == result.number("number"))
          .forEach(trial -> optimizer.tell(trial, StudyMessage.outputs(result)));
    }
  }

  private static Json trial(Optimizer.Trial trial) {
    return new Json().put("number", trial.number()).put("x", trial.point().toArray());
  }

  private void note(Event event) {
    if (event instanceof Event.Warning warning) {
      warn(warning.message());
    } else if (event instanceof Event.Evaluated evaluated && evaluated.best()) {
      best = evaluated;
    } else if (event instanceof Event.Iterated iterated
        && best != null
        && best.outcome() instanceof Outcome.Value value) {
      iterations.add(
          new Json()
              .put("x", best.point().toArray())
              .put("objective", value.value())
              .put("iterations", iterated.number())
              .put("evaluations", iterated.evaluations())
              .put("step", iterated.step()));
    }
  }

  /** The search asks for each rule in turn, so the last point's values are kept. */
  private double[] rules(double[] x) {
    if (!Arrays.equals(x, ruledPoint)) {
      new Json().put("rules", x).print(out);
      ruledPoint = x.clone();
      ruleValues = inbox.rules().map(reply -> reply.numbers("rules")).orElse(new double[0]);
    }
    return ruleValues;
  }

  private void reply(String name, Object content) {
    new Json()
        .put(name, content)
        .put("iterations", iterations)
        .put("warnings", warnings)
        .print(out);
    iterations.clear();
    warnings.clear();
  }
}
