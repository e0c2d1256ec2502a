package edgewise.internal.composite;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Minimizes a composed model within a radius and the linear constraints, by sequential quadratic
 * programming with a second-order correction (Nocedal and Wright 2006, chapter 18).
 */
public final class Subproblem {
  // A pass whose step is this share of the whole leaves an error of about its square.
  private static final double SETTLED = 1e-3;
  private static final double PRICE_MARGIN = 1.5;
  private static final int MOST_HALVINGS = 12;
  private static final double DEPENDENT = 1e-8;

  private final ComposedModel model;
  private final Halfspaces faces;
  private final double radius;
  private final Penalty penalty;
  private final ComposedModel.Prediction centre;
  private ComposedModel.Prediction current;
  private double[] signalWeights;
  private final double[] multipliers;
  private final double[][] normals;
  private double[] gradient;
  private Optional<Linearization.Answer> last = Optional.empty();

  /**
   * The model's best step.
   *
   * @param gain the fall of the penalty function that it predicts
   * @param signalWeights the Lagrangian's slopes in the signals
   * @param gradient the Lagrangian's gradient, without the linear constraints
   * @param multipliers each constraint's, positive at an upper limit
   * @param normals each constraint's gradient
   * @param active the span of the normals that hold the step back
   * @param relaxed whether the model's constraints cannot be met within the radius
   */
  public record Step(
      double[] z,
      double gain,
      double[] signalWeights,
      double[] gradient,
      double[] multipliers,
      List<double[]> normals,
      UpdatedQr active,
      boolean relaxed) {
    /** The part of a symmetric matrix that acts along the active constraints. */
    public double[][] alongActive(double[][] matrix) {
      return active.size() == 0 ? matrix : restricted(matrix, along(active, matrix.length));
    }
  }

  private Subproblem(ComposedModel model, Halfspaces faces, double radius, Penalty penalty) {
    this.model = model;
    this.faces = faces;
    this.radius = radius;
    this.penalty = penalty;
    centre = model.at(new double[model.frame().dimension()]);
    current = centre;
    signalWeights = new double[0];
    multipliers = new double[model.limits().size()];
    normals = new double[model.composition().constraints().size()][];
    gradient = centre.z();
  }

  /** Takes up to some passes, and adjusts the penalty so that the step lowers it. */
  public static Step solve(
      ComposedModel model, Halfspaces faces, double radius, Penalty penalty, int passes) {
    return new Subproblem(model, faces, radius, penalty).solve(passes);
  }

  private Step solve(int passes) {
    boolean goesOn = true;
    for (int pass = 0; pass < passes && goesOn; pass++) {
      Linearization here = new Linearization(model, current.z(), current.signals());
      if (pass == 0) {
        begin(here);
      }
      Optional<Linearization.Answer> answer = program(here);
      boolean isFirst = pass == 0;
      answer.ifPresent(found -> price(here, found, isFirst));
      goesOn = answer.isPresent() && advance(here, answer.get());
    }
    double[] signed = new double[normals.length];
    for (int i = 0; i < multipliers.length; i++) {
      signed[model.limits().get(i).constraint()] += model.limits().get(i).sign() * multipliers[i];
    }
    return new Step(
        current.z(),
        -current.changeFrom(centre, penalty),
        signalWeights,
        gradient,
        signed,
        List.of(normals),
        activeSpan(),
        last.map(Linearization.Answer::relaxed).orElse(false));
  }

  /** Measures the constraints, and gets first multipliers from the objective's curvature alone. */
  private void begin(Linearization here) {
    for (int i = 0; i < multipliers.length; i++) {
      normals[model.limits().get(i).constraint()] = here.normal(i);
    }
    for (int j = 0; j < normals.length; j++) {
      penalty.observeSlope(j, Vectors.norm(normals[j]));
    }
    signalWeights = here.signalWeights(Optional.empty());
    if (multipliers.length > 0) {
      program(here);
    }
  }

  private Optional<Linearization.Answer> program(Linearization here) {
    if (model.composition().isFit() && multipliers.length == 0) {
      signalWeights = here.signalWeights(Optional.empty());
    }
    Optional<Linearization.Answer> answer =
        curvature(here.hessian(signalWeights, multipliers))
            .flatMap(curvature -> here.solve(curvature, faces, radius, penalty));
    if (answer.isPresent()) {
      last = answer;
      gradient = here.gradient(answer.get());
      Linearization.Answer priced =
          answer.get().relaxed() ? here.atPrice(answer.get(), penalty) : answer.get();
      Arrays.setAll(multipliers, priced::multiplier);
      signalWeights = here.signalWeights(Optional.of(priced));
    }
    return answer;
  }

  /** A Lagrangian need be convex only along the active constraints, so that part is kept apart. */
  private Optional<Spectrum> curvature(double[][] hessian) {
    Optional<Spectrum> whole = Spectrum.of(hessian);
    UpdatedQr active = activeSpan();
    if (active.size() == 0
        || whole.isEmpty()
        || Arrays.stream(whole.get().values()).allMatch(value -> value >= 0)) {
      return whole;
    }
    double[][] along = along(active, hessian.length);
    double[][] across = Matrices.identity(hessian.length);
    Matrices.addTo(across, -1, along);
    double[][] parts = restricted(hessian, along);
    Matrices.addTo(parts, 1, restricted(hessian, across));
    return Spectrum.of(parts);
  }

  /** The projection that removes the parts in a span. */
  private static double[][] along(UpdatedQr span, int dimension) {
    return Arrays.stream(Matrices.identity(dimension))
        .map(axis -> span.split(axis).remainder())
        .toArray(double[][]::new);
  }

  private static double[][] restricted(double[][] matrix, double[][] projection) {
    return Matrices.product(projection, Matrices.product(matrix, projection));
  }

  private UpdatedQr activeSpan() {
    UpdatedQr span = new UpdatedQr();
    last.ifPresent(
        answer ->
            answer.active().stream()
                .filter(normal -> Vectors.norm(normal) > 0)
                .forEach(
                    normal -> span.appendIfIndependent(Vectors.withLength(1, normal), DEPENDENT)));
    return span;
  }

  /**
   * The price must exceed the multipliers, and pay for what the objective loses on the way to
   * feasibility.
   */
  private void price(Linearization here, Linearization.Answer answer, boolean isFirst) {
    double[] scaled = new double[multipliers.length];
    Arrays.setAll(scaled, i -> multipliers[i] * penalty.slope(model.limits().get(i).constraint()));
    double slope = here.objectiveSlope();
    double needed =
        answer.relaxed()
            ? 2 * Math.max(slope, here.costOfProgress(answer.step(), penalty))
            : PRICE_MARGIN * Vectors.norm(scaled);
    if (needed == 0 && penalty.price() == 0) {
      needed = slope > 0 ? slope : 1;
    }
    if (isFirst) {
      penalty.relaxTo(needed);
    } else {
      penalty.raiseTo(needed);
    }
  }

  /**
   * Moves along a step as far as the penalty falls, and tells whether another pass is worthwhile.
   */
  private boolean advance(Linearization here, Linearization.Answer answer) {
    ComposedModel.Prediction full = model.at(Vectors.plus(current.z(), 1, answer.step()));
    double[] correction = new double[answer.step().length];
    if (multipliers.length > 0) {
      correction =
          here.correction(answer, full.constraints(), faces)
              .filter(back -> Vectors.norm(back) <= Vectors.norm(answer.step()))
              .orElse(correction);
    }
    double share = 1;
    for (int k = 0; k < MOST_HALVINGS; k++, share /= 2) {
      double[] z =
          Vectors.plus(Vectors.plus(current.z(), share, answer.step()), share * share, correction);
      ComposedModel.Prediction next = k == 0 && multipliers.length == 0 ? full : model.at(z);
      if (next.changeFrom(current, penalty) < 0) {
        current = next;
        return share * Vectors.norm(answer.step()) > SETTLED * Vectors.norm(z);
      }
    }
    return false;
  }
}
