package edgewise.internal.search;

import edgewise.internal.floating.model.GeometryStep;
import edgewise.internal.floating.model.QuadraticModel;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.step.TrustRegion;
import edgewise.internal.floating.step.Tune;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Scratch. */
final class ModelSearch {
  static final double CAP = Tune.get("cap", 4),
      CAP0 = Tune.get("cap0", 10),
      SECOND = Tune.get("second", 0),
      SHORT = Tune.get("short", 0.5),
      FAR = Tune.get("far", 3),
      NEAR = Tune.get("near", 2),
      GROW = Tune.get("grow", 2),
      RED = Tune.get("red", 0.1),
      KEEP = Tune.get("keep", 0),
      MODE = Tune.get("mode", 0),
      ACC = Tune.get("acc", 3),
      GEO = Tune.get("geo", 0.1),
      SHRINK = Tune.get("shrink", 0.5),
      R0 = Tune.get("r0", 1),
      SGOOD = Tune.get("sgood", 0),
      LEAVE = Tune.get("leave", 0.1),
      GOOD = Tune.get("good", 0.7),
      POOR = Tune.get("poor", 0.1),
      STALL = Tune.get("stall", 0.5);
  static final boolean LOG = Tune.get("log", 0) > 0;

  private final int dimension;
  private final int workers;
  private final int capacity;
  private final Projector face = new Projector();
  private final QuadraticModel model;
  private double radius;
  private double resolution;
  private boolean started;
  private boolean poor;
  private boolean exhausted;
  private int shortSteps;
  private int idle;
  private double lastRatio;

  ModelSearch(int dimension, double radius, int workers) {
    this.dimension = dimension;
    this.workers = workers;
    this.radius = radius * R0;
    resolution = this.radius;
    capacity = (int) Math.min((dimension + 1.0) * (dimension + 2) / 2, CAP * dimension + CAP0);
    model = new QuadraticModel(dimension, capacity, this.radius);
  }

  double radius() {
    return radius;
  }

  double resolution() {
    return resolution;
  }

  double predict(double[] step) {
    return model.valueAt(step);
  }

  Optional<double[]> gradient() {
    return model.size() > dimension && workers > 0
        ? Optional.of(model.gradient())
        : Optional.empty();
  }

  void step(Iteration iteration, double floor) {
    if (!started) {
      started = true;
      stencil(iteration);
    }
    while (iteration.probes().isEmpty() && !iteration.isStopped()) {
      model.focus(radius);
      if (poor) {
        poor = false;
        if (shortSteps < ACC && idle < 4 * capacity && geometry(iteration)) {
          continue;
        }
      }
      if (exhausted || shortSteps >= ACC) {
        if (resolution <= floor) {
          exhausted = true;
          return;
        }
        double old = resolution;
        resolution = old * RED < 2 * floor ? floor : old * RED;
        radius = Math.max(old / 2, resolution);
        exhausted = false;
        shortSteps = 0;
        idle = 0;
        model.focus(radius);
      }
      trust(iteration);
    }
  }

  private void trust(Iteration iteration) {
    double[] step = TrustRegion.minimize(model, iteration.near(radius), radius, face);
    double length = Vectors.norm(step);
    double predicted = -model.valueAt(step);
    boolean atResolution = radius <= resolution;
    List<Probe> probes = List.of();
    double shortest = lastRatio > GOOD && SGOOD > 0 ? SGOOD : SHORT;
    if (length >= shortest * resolution && predicted > 4 * iteration.centre().rounding()) {
      probes = iteration.evaluateSteps(List.of(step));
    }
    if (probes.isEmpty()) {
      if (LOG)
        System.err.printf("short len %.2g radius %.2g rho %.2g%n", length, radius, resolution);
      shortSteps = atResolution ? shortSteps + 1 : 0;
      setRadius(radius * STALL);
      poor = true;
      exhausted = atResolution;
      return;
    }
    shortSteps = 0;
    Probe probe = probes.get(0);
    double ratio = -probe.change() / predicted;
    lastRatio = Math.abs(ratio - 1) < 1 - GOOD ? 1 : 0;
    if (LOG)
      System.err.printf(
          "trust f %.10g len %.2g radius %.2g rho %.2g ratio %.2f size %d act %d%n",
          iteration.centre().value().value() + probe.change(),
          length,
          radius,
          resolution,
          ratio,
          model.size(),
          face.activeCount());
    setRadius(
        ratio <= POOR
            ? length * SHRINK
            : ratio <= GOOD ? Math.max(radius / 2, length) : Math.max(radius / 2, GROW * length));
    learn(iteration, probes);
    poor = ratio <= POOR;
    exhausted = atResolution && ratio <= 0;
    idle = ratio > POOR ? 0 : idle + 1;
  }

  private void setRadius(double wanted) {
    radius = wanted <= 1.5 * resolution ? resolution : wanted;
  }

  private boolean geometry(Iteration iteration) {
    int[] far = model.beyond(FAR * radius);
    int near = model.size() - far.length;
    double reach = Math.max(GEO * radius, resolution);
    if (model.size() <= dimension || MODE == 1) {
      List<double[]> known = new ArrayList<>();
      for (int i = 0; i < model.size(); i++) {
        if (Vectors.norm(model.stepTo(i)) <= FAR * radius) known.add(model.stepTo(i));
      }
      List<double[]> missing = SpanningSteps.of(dimension, iteration.near(reach), reach, known);
      if (missing.isEmpty()) return false;
      learn(iteration, iteration.evaluateSteps(missing.subList(0, 1)));
    } else {
      if (far.length == 0 || near >= NEAR * dimension + 1) {
        return false;
      }
      if (KEEP == 1) {
        while (far.length > 1 && model.size() > NEAR * dimension + 1) {
          model.drop(far[0]);
          far = model.beyond(FAR * radius);
        }
      }
      GeometryStep step = GeometryStep.replacing(far[0], model, iteration.near(reach), reach, face);
      List<Probe> probes = iteration.evaluateSteps(List.of(step.step()));
      if (KEEP < 2 || model.size() >= capacity || probes.isEmpty()) model.drop(far[0]);
      learn(iteration, probes);
    }
    if (LOG)
      System.err.printf(
          "geo radius %.2g rho %.2g near %d size %d%n", radius, resolution, near, model.size());
    idle++;
    exhausted = false;
    return true;
  }

  private void stencil(Iteration iteration) {
    Halfspaces rows = iteration.near(2 * radius);
    List<double[]> steps = new ArrayList<>(SpanningSteps.of(dimension, rows, radius, List.of()));
    if (SECOND > 0) {
      for (double[] step : List.copyOf(steps)) {
        double[] mirror = rows.clip(Vectors.times(-1, step));
        double[] twice = Vectors.times(2, step);
        if (Vectors.norm(mirror) >= 0.3 * Vectors.norm(step)) steps.add(mirror);
        else if (SECOND > 1) steps.add(rows.holds(twice) ? twice : Vectors.times(0.5, step));
      }
    }
    learn(iteration, iteration.evaluateSteps(steps));
  }

  void learnFromPoll(Iteration iteration) {
    if (iteration.best().isPresent() || iteration.size() <= 4 * radius) {
      iteration
          .best()
          .ifPresent(
              best -> {
                radius = Math.max(radius, best.length());
                resolution = Math.max(resolution, radius * RED);
              });
      model.focus(radius);
      List<Probe> probes = iteration.probes();
      learn(iteration, probes.subList(Math.max(0, probes.size() - 2 * dimension), probes.size()));
      if (iteration.best().isPresent()
          && iteration.best().get().length() > 0
          && -iteration.best().get().change() > 100 * iteration.centre().rounding()) {
        exhausted = false;
        poor = false;
        shortSteps = 0;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void learn(Iteration iteration, List<Probe> probes) {
    double keep = Math.max(LEAVE * radius, resolution);
    Optional<Probe> best = iteration.best();
    for (Probe probe : probes) {
      if (probe.isInformative() && probe != best.orElse(null)) {
        model.add(probe.step(), probe.change(), false, keep);
      }
    }
    best.filter(Probe::isInformative)
        .ifPresent(probe -> model.add(probe.step(), probe.change(), true, keep));
  }
}
