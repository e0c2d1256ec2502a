package edgewise.io.certificate;

import edgewise.internal.analysis.Boundedness;
import edgewise.internal.analysis.Conflicts;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.region.Regions;
import edgewise.internal.trace.Trace;
import edgewise.internal.trace.TraceListener;
import edgewise.internal.tuning.SearchTuning;
import edgewise.io.error.InputException;
import edgewise.io.internal.formula.FormulaBox;
import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Event;
import edgewise.run.Method;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import edgewise.run.Status;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a run's trace as it happens. If the file fails, the run goes on without it. */
final class RunWriter implements TraceListener {
  // Without search steps no trial lies farther off than the step, but for rounding to the lattice.
  private static final Rational REACH = Rational.of(2);

  private final CertificateFile file;
  private final Study study;
  private final Options options;
  private @Nullable InputException failure;
  private @Nullable Point centre;
  private boolean declared;
  private boolean scoped;
  private boolean hasGrid;

  /** The first step of a search whose start has no outcome yet, and what must wait for that. */
  private @Nullable Rational firstStep;

  private final List<Entry> afterStart = new ArrayList<>();

  RunWriter(CertificateFile file, Study study, Options options) {
    this.file = file;
    this.study = study;
    this.options = options;
    file.add(study.region());
    if (!study.nonlinear().isEmpty()) {
      narrow(Trace.Scope.MERIT);
    }
    file.flush();
  }

  /** Throws what stopped the writing, if anything did. */
  void throwFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Finished finished) {
      guarded(() -> finish(finished.result()));
    }
  }

  @Override
  public void on(Trace entry) {
    guarded(() -> write(entry));
  }

  private void guarded(Runnable writing) {
    try {
      if (failure == null) {
        writing.run();
      }
    } catch (InputException e) {
      failure = e;
    }
  }

  private void write(Trace entry) {
    if (entry instanceof Trace.Scope scope) {
      narrow(scope);
    } else if (entry instanceof Trace.Grid grid) {
      hasGrid = true;
      narrow(Trace.Scope.FREE_POINTS);
      new TreeMap<>(grid.steps())
          .forEach(
              (j, step) -> file.add(new Entry("grid").put("variable", j).number("step", step)));
    } else if (entry instanceof Trace.Probe probe) {
      probe(probe.point(), probe.outcome());
    } else if (!scoped) {
      writeSearch(entry);
    } else if (entry instanceof Trace.Trial trial) {
      probe(trial.point(), trial.outcome());
    } else if (entry instanceof Trace.Setup setup && setup.lattice().isPresent() && !declared) {
      // A bound from the values needs the region's dimension.
      equalities(setup);
      declared = true;
    }
  }

  private void narrow(Trace.Scope scope) {
    scoped = true;
    file.add(declaration("scope").word("reason", scope));
  }

  /** A record that says how to read the run's points and values. */
  private Entry declaration(String type) {
    Entry entry =
        new Entry(type).word("arithmetic", options.arithmetic()).word("sense", study.sense());
    return study.objective().orElse(null) instanceof FormulaBox box && box.readsExactPoint()
        ? entry.put("digits", box.digits())
        : entry;
  }

  private void probe(Point point, Outcome outcome) {
    file.add(evaluation(new Entry("probe"), point, outcome));
    file.flush();
  }

  private void trial(Trace.Trial trial) {
    Entry entry =
        firstStep == null ? new Entry("trial") : new Entry("start").number("step", firstStep);
    file.add(evaluation(entry, trial.point(), trial.outcome()));
    firstStep = null;
    afterStart.forEach(file::add);
    afterStart.clear();
  }

  private void writeSearch(Trace entry) {
    if (entry instanceof Trace.Setup setup) {
      declare(setup);
    } else if (entry instanceof Trace.Begun begun) {
      centre = begun.start();
      firstStep = begun.step();
      afterStart.clear();
    } else if (entry instanceof Trace.Tolerance tolerance) {
      Consumer<Entry> sink = firstStep == null ? file::add : afterStart::add;
      sink.accept(new Entry("tolerance").number("step", tolerance.step()));
    } else if (entry instanceof Trace.Redundant redundant) {
      file.add(new Entry("redundant").side(redundant.side()).weights(redundant.proof().weights()));
    } else if (entry instanceof Trace.Cone cone) {
      cone(cone);
    } else if (entry instanceof Trace.Trial trial) {
      trial(trial);
    } else if (entry instanceof Trace.Iteration iteration) {
      iteration(iteration);
    }
  }

  private void declare(Trace.Setup setup) {
    file.add(rules(setup));
    if (!declared) {
      describeRegion(setup);
      declared = true;
    }
    setup.lattice().ifPresent(this::declare);
  }

  private void describeRegion(Trace.Setup setup) {
    LinearSystem given = Regions.system(study.region());
    LinearSystem searched = setup.system();
    for (int k = 0; k < given.constraints(); k++) {
      if (!searched.bounds().get(k).equals(given.bounds().get(k))) {
        file.add(new Entry("widened").put("constraint", k).bounds(searched.bounds().get(k)));
      }
    }
    equalities(setup);
    if (setup.lattice().isPresent()
        && Boundedness.of(given) instanceof Boundedness.Bounded bounded) {
      file.add(new Entry("bounded").weights(bounded.proof().weights()));
    }
  }

  private void equalities(Trace.Setup setup) {
    if (!setup.impliedEqualities().isEmpty()) {
      file.add(new Entry("equalities").weights(setup.impliedProof().weights()));
    }
  }

  private Entry rules(Trace.Setup setup) {
    Entry rules =
        declaration("search")
            .word("method", options.method())
            .put("strict", options.strict())
            .vector("scales", setup.scales())
            .number("initial_step", setup.initialStep())
            .number("step_tolerance", Rational.ofDecimal(options.stepTolerance()))
            .number("contraction", options.polling().contraction())
            .put("max_power", setup.maxPower());
    boolean pollsOnly = options.search() == Search.NONE && options.searchStep().isEmpty();
    rules.put("idle_rounds", pollsOnly ? 0 : idleRounds(setup.scales().size()));
    if (options.method() == Method.GSS) {
      return rules;
    }
    rules.number("nested_radius", setup.nestedRadius());
    return options.polling().complete() && pollsOnly ? rules.number("reach", REACH) : rules;
  }

  /** A round of the caller's may come before each of the model's, and two after the last. */
  private static int idleRounds(int variables) {
    return 2 * (SearchTuning.STEPS_BETWEEN_POLLS * (variables + 1) + 1);
  }

  private void declare(Trace.Lattice lattice) {
    file.add(
        new Entry("lattice")
            .put("scaling", "power-of-two")
            .put("subdivision", lattice.subdivision())
            .put("free_columns", lattice.freeColumns()));
    integers("basis", lattice.basis());
  }

  private void cone(Trace.Cone cone) {
    file.add(new Entry("cone").put("number", cone.number()).sides(cone.workingSet()));
    if (cone.exact().isPresent()) {
      Generators<BigInteger[]> exact = cone.exact().get();
      integers("line", exact.lines());
      integers("return", cone.returns());
      integers("ray", exact.rays());
    } else {
      cone.unit().lines().forEach(line -> file.add(new Entry("line").vector("vector", line)));
      cone.unit().rays().forEach(ray -> file.add(new Entry("ray").vector("vector", ray)));
    }
  }

  private void integers(String type, List<BigInteger[]> vectors) {
    vectors.forEach(vector -> file.add(new Entry(type).vector("vector", vector)));
  }

  private void iteration(Trace.Iteration iteration) {
    Entry entry = new Entry("iteration").number("step", iteration.step());
    iteration
        .poll()
        .ifPresentOrElse(kind -> entry.word("poll", kind), () -> entry.put("poll", "none"));
    entry
        .put("cones", iteration.cones())
        .number("decrease", iteration.decrease())
        .put("success", iteration.success());
    file.add(iteration.centre().equals(centre) ? entry : point(entry, iteration.centre()));
    centre = iteration.centre();
    file.flush();
  }

  /**
   * Whether only the grid is empty. A grid is declared only in a region that has a point, so there
   * is no combination of rows to show.
   */
  boolean leavesInfeasibilityUnproved(Result result) {
    return result.status() == Status.INFEASIBLE && hasGrid;
  }

  private void finish(Result result) {
    if (!declared && !scoped && result.status() != Status.INFEASIBLE) {
      throw file.refusal("the run was stopped before there was anything to certify");
    }
    if (result.status() == Status.INFEASIBLE && !leavesInfeasibilityUnproved(result)) {
      LinearSystem system = Regions.system(study.region());
      file.add(
          new Entry("infeasible")
              .weights(Conflicts.find(system).orElseThrow().weights())
              .put("irreducible", true));
    } else {
      Entry entry =
          new Entry("result")
              .word("status", result.status())
              .put("evaluations", result.evaluations());
      file.add(
          result.best().map(best -> evaluation(entry, best.point(), best.value())).orElse(entry));
    }
    file.seal();
  }

  private static Entry evaluation(Entry entry, Point point, Outcome outcome) {
    point(entry, point);
    if (outcome instanceof Outcome.Value value) {
      return value.precise() == null
          ? entry.number("value", value.value())
          : entry.number("value", value.precise());
    }
    return entry;
  }

  private static Entry point(Entry entry, Point point) {
    return point
        .exact()
        .map(x -> entry.vector("x", x))
        .orElseGet(() -> entry.vector("x", point.toArray()));
  }
}
