package edgewise.internal.composite;

import static edgewise.internal.tuning.OutputTuning.HARD_MARGIN;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The composed model's first-order behaviour at one point of the trust region, and its quadratic
 * program.
 */
final class Linearization {
  // The step towards feasibility leaves the rest of the radius to the objective (Byrd and
  // Omojokun).
  private static final double NORMAL_SHARE = 0.8;
  private static final int MOST_CUTS_PER_DIMENSION = 20;

  private final ComposedModel model;
  private final double[] z;
  private final Tangent tangent;
  private final List<Envelope> sides = new ArrayList<>();
  private final Goal objective;

  /**
   * The program's answer.
   *
   * @param step from this point
   * @param pieces the weight of each of the objective's planes
   * @param sides for each limit, the multiplier of each of its planes
   * @param active the normals of the rows and planes that hold the step back
   * @param relaxed whether the linearized constraints cannot be met within the radius
   */
  record Answer(
      double[] step,
      double[] pieces,
      List<double[]> sides,
      List<double[]> active,
      boolean relaxed) {
    double multiplier(int limit) {
      return Arrays.stream(sides.get(limit)).sum();
    }
  }

  Linearization(ComposedModel model, double[] z, double[] signals) {
    this.model = model;
    this.z = z;
    tangent = model.tangent(z, signals);
    Composition composition = model.composition();
    double[] zero = new double[z.length];
    objective =
        composition.isFit()
            ? new Goal.Squares(tangent, composition.terms())
            : new Goal.Single(
                new Envelope(tangent, composition.terms().get(0), composition.sign(), zero));
    for (Limit limit : model.limits()) {
      sides.add(
          new Envelope(
              tangent,
              composition.constraints().get(limit.constraint()).function(),
              limit.sign(),
              zero));
    }
  }

  double objectiveSlope() {
    return Vectors.norm(objective.planes().get(0).slope());
  }

  double slope(int limit) {
    return Vectors.norm(sides.get(limit).planes().get(0).slope());
  }

  /**
   * A relaxed program's multipliers mean little, so this puts the penalty's slopes in their place.
   */
  Answer atPrice(Answer answer, Penalty penalty) {
    double[] distances = distancesAfter(answer.step(), penalty);
    double norm = Vectors.norm(distances);
    List<double[]> priced =
        IntStream.range(0, sides.size())
            .mapToObj(
                i ->
                    Vectors.times(
                        norm > 0
                            ? penalty.price()
                                * distances[i]
                                / norm
                                / penalty.slope(model.limits().get(i).constraint())
                            : 0,
                        Vectors.unit(answer.sides().get(i).length, 0)))
            .toList();
    return new Answer(answer.step(), answer.pieces(), priced, answer.active(), true);
  }

  /**
   * What the objective loses along a step for each unit of violation that it saves, to first order;
   * or 0.
   */
  double costOfProgress(double[] step, Penalty penalty) {
    double progress =
        Vectors.norm(distancesAfter(new double[step.length], penalty))
            - Vectors.norm(distancesAfter(step, penalty));
    double loss =
        objective.planes().stream().mapToDouble(plane -> plane.at(step)).max().orElseThrow();
    return progress > 0 && loss > 0 ? loss / progress : 0;
  }

  private double[] distancesAfter(double[] step, Penalty penalty) {
    double[] distances = new double[sides.size()];
    Arrays.setAll(
        distances,
        i ->
            Math.max(0, excess(i) + sides.get(i).changeAfter(step))
                / penalty.slope(model.limits().get(i).constraint()));
    return distances;
  }

  /** The gradient of a limit's constraint. */
  double[] normal(int limit) {
    return Vectors.times(
        model.limits().get(limit).sign(), sides.get(limit).planes().get(0).slope());
  }

  /** The gradient of the Lagrangian, without the linear constraints. */
  double[] gradient(Answer answer) {
    double[] gradient = new double[z.length];
    addSlopes(gradient, answer.pieces(), objective.planes());
    IntStream.range(0, sides.size())
        .forEach(i -> addSlopes(gradient, answer.sides().get(i), sides.get(i).planes()));
    return gradient;
  }

  private static void addSlopes(double[] sum, double[] weights, List<LinearForm> planes) {
    IntStream.range(0, weights.length)
        .forEach(k -> Vectors.addTo(sum, weights[k], planes.get(k).slope()));
  }

  /** The slopes of the Lagrangian in the signals. */
  double[] signalWeights(Optional<Answer> answer) {
    double[] weights = new double[model.composition().signals()];
    objective.addPartials(weights, answer.map(Answer::pieces).orElse(new double[] {1}));
    answer.ifPresent(
        found ->
            IntStream.range(0, sides.size())
                .forEach(i -> sides.get(i).addPartials(weights, found.sides().get(i))));
    return weights;
  }

  /** The Lagrangian's Hessian, for its slopes in the signals and each limit's multiplier. */
  double[][] hessian(double[] signalWeights, double[] multipliers) {
    double[][] hessian = model.signalHessian(signalWeights, z);
    objective.addHessian(hessian);
    IntStream.range(0, sides.size()).forEach(i -> sides.get(i).addHessian(hessian, multipliers[i]));
    return hessian;
  }

  /** Solves the program, and again with each plane that its step shows to be missing. */
  Optional<Answer> solve(Spectrum curvature, Halfspaces faces, double radius, Penalty penalty) {
    Optional<Answer> answer = Optional.empty();
    for (int cuts = 0; cuts <= MOST_CUTS_PER_DIMENSION * (z.length + 1); cuts++) {
      answer = solveOnce(curvature, faces, radius, penalty);
      if (answer.isEmpty() || !refine(answer.get().step())) {
        break;
      }
    }
    return answer;
  }

  /** The shortest further step that undoes what the constraints' curvature did to a step. */
  Optional<double[]> correction(Answer answer, double[] values, Halfspaces faces) {
    List<LinearForm> rows = new ArrayList<>(Nearest.rows(faces, Vectors.plus(z, 1, answer.step())));
    for (int i = 0; i < sides.size(); i++) {
      Limit limit = model.limits().get(i);
      LinearForm plane =
          sides.get(i).planes().stream()
              .max(Comparator.comparingDouble(p -> p.at(answer.step())))
              .orElseThrow();
      double planned = answer.relaxed() ? Math.max(0, excess(i) + plane.at(answer.step())) : 0;
      rows.add(
          new LinearForm(
              planned - limit.excess(values) - margin(i), Vectors.times(-1, plane.slope())));
    }
    return Nearest.to(new double[z.length], rows).map(Nearest::point);
  }

  private boolean refine(double[] step) {
    boolean refined = objective.refine(step);
    for (int i = 0; i < sides.size(); i++) {
      Envelope side = sides.get(i);
      boolean matters = excess(i) + side.changeAfter(step) > 0;
      refined |= matters && side.refine(step);
    }
    return refined;
  }

  private double excess(int i) {
    Limit limit = model.limits().get(i);
    return sides.get(i).value() - limit.sign() * limit.bound() + margin(i);
  }

  private double margin(int i) {
    boolean isHard =
        model.composition().constraints().get(model.limits().get(i).constraint()).hard();
    return isHard ? HARD_MARGIN * slope(i) : 0;
  }

  private Optional<Answer> solveOnce(
      Spectrum curvature, Halfspaces faces, double radius, Penalty penalty) {
    List<LinearForm> rigid = new ArrayList<>();
    List<LinearForm> soft = new ArrayList<>();
    List<LinearForm> rows = new ArrayList<>(Nearest.rows(faces, z));
    rigid.addAll(rows);
    for (int i = 0; i < sides.size(); i++) {
      int constraint = model.limits().get(i).constraint();
      for (LinearForm plane : sides.get(i).planes()) {
        LinearForm row = plane.plus(excess(i)).times(-1 / penalty.slope(constraint));
        rows.add(row);
        (model.composition().constraints().get(constraint).hard() ? rigid : soft).add(row);
      }
    }
    double reach = NORMAL_SHARE * radius;
    Optional<double[]> normal = NormalStep.ifOutOfReach(rigid, soft, z, reach);
    List<LinearForm> met =
        normal
            .map(
                step ->
                    rows.stream()
                        .map(row -> row.plus(Math.max(0, -row.at(step)) * (1 + 1e-9)))
                        .toList())
            .orElse(rows);
    return new BallProgram(curvature, objective.planes(), met, z, radius)
        .solve()
        .or(
            () ->
                normal.map(
                    step ->
                        new BallProgram.Solution(
                            step,
                            Vectors.unit(objective.planes().size(), 0),
                            new double[rows.size()],
                            0)))
        .map(solution -> answer(solution, rows, faces.size(), penalty, normal.isPresent()));
  }

  private Answer answer(
      BallProgram.Solution solution,
      List<LinearForm> rows,
      int faces,
      Penalty penalty,
      boolean relaxed) {
    double[] multipliers = solution.multipliers();
    List<double[]> bySide = new ArrayList<>();
    int next = faces;
    for (int i = 0; i < sides.size(); i++) {
      int count = sides.get(i).planes().size();
      bySide.add(
          Vectors.times(
              1 / penalty.slope(model.limits().get(i).constraint()),
              Arrays.copyOfRange(multipliers, next, next + count)));
      next += count;
    }
    List<double[]> active = new ArrayList<>();
    IntStream.range(0, rows.size())
        .filter(i -> multipliers[i] > 0)
        .forEach(i -> active.add(rows.get(i).slope()));
    List<double[]> touching =
        IntStream.range(0, solution.weights().length)
            .filter(k -> solution.weights()[k] > 0)
            .mapToObj(k -> objective.planes().get(k).slope())
            .toList();
    touching.stream()
        .skip(1)
        .forEach(slope -> active.add(Vectors.plus(slope, -1, touching.get(0))));
    return new Answer(solution.step(), solution.weights(), bySide, active, relaxed);
  }
}
