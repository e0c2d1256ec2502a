package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.Indices;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.model.Spectrum;
import edgewise.internal.tuning.GridTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the values so far predict around a centre, and the whole steps that this recommends. */
final class GridModel {
  private final Frame frame;
  private final Centre centre;
  private final Taylor objective;
  private final Margins margins;
  private final double[] stay;

  GridModel(Frame frame, Centre centre, Taylor objective, Margins margins) {
    this.frame = frame;
    this.centre = centre;
    this.objective = objective.affine(objective.value(), 1);
    this.margins = margins;
    stay = new double[frame.dimension()];
  }

  /** The length of the objective's gradient. */
  double slope() {
    return objective.slope();
  }

  boolean isConstrained() {
    return !margins.isEmpty();
  }

  /** The expected rise of the objective. */
  double rise(Candidate candidate) {
    return objective.at(candidate.step());
  }

  /** Entry (a, b) is the expected rise along the sum of two steps, or along one if a = b. */
  double[][] risesOfSums(double[][] steps) {
    double[] alone = Arrays.stream(steps).mapToDouble(objective::at).toArray();
    double[][] rises = new double[steps.length][];
    for (int a = 0; a < steps.length; a++) {
      rises[a] = Vectors.multiply(steps, Vectors.multiply(objective.hessian(), steps[a]));
      for (int b = 0; b < steps.length; b++) {
        rises[a][b] = a == b ? alone[a] : rises[a][b] + alone[a] + alone[b];
      }
    }
    return rises;
  }

  /** Whether a candidate is expected to be better than the centre. */
  boolean expectsGain(Candidate candidate) {
    double before = margins.violation(stay);
    double after = margins.violation(candidate.step());
    return after < before || (after == 0 && rise(candidate) < 0);
  }

  /** The mean size of the objective's second-order term over a step of one scale. */
  double bend() {
    return IntStream.range(0, stay.length)
            .mapToDouble(i -> Math.abs(objective.hessian()[i][i]))
            .average()
            .orElse(0)
        / 2;
  }

  /** What it would cost the objective to bring an evaluated point within the constraints. */
  double penalty(Evaluation evaluation) {
    return objective.slope() * margins.violation(evaluation);
  }

  /** A basis of moves along which the objective bends little. They follow a narrow valley. */
  List<Indices> gentleMoves() {
    double[][] root =
        Spectrum.of(objective.hessian())
            .map(spectrum -> spectrum.map(value -> Math.sqrt(Math.abs(value))))
            .orElse(new double[0][]);
    return frame
        .region()
        .lattice()
        .reducedBy(
            move -> Vectors.multiply(root, frame.reduced().reduceScaled(frame.change(move))));
  }

  /** Some candidates, the most promising first. */
  List<Candidate> ranked(Stream<Candidate> candidates) {
    record Scored(Candidate candidate, double violation, double rise) {}
    return candidates
        .map(
            candidate ->
                new Scored(candidate, margins.violation(candidate.step()), rise(candidate)))
        .sorted(Comparator.comparingDouble(Scored::violation).thenComparingDouble(Scored::rise))
        .map(Scored::candidate)
        .toList();
  }

  /**
   * The best candidates within a box of a radius that pass a test. Nonlinear constraints are
   * planes, which move by their curvature. If no candidate is inside, it seeks the least violation.
   */
  List<Candidate> best(Box box, double radius, int wanted, Predicate<Candidate> accepts) {
    Bowl bowl =
        bowl(
            IntStream.range(0, frame.variables()).filter(j -> box.min()[j] == box.max()[j]),
            radius);
    List<Candidate> pool = new ArrayList<>();
    double[] step = stay;
    for (int round = 0; round <= GridTuning.CORRECTIONS; round++) {
      List<Candidate> found = steps(bowl, step).best(box, wanted, accepts);
      pool.addAll(found);
      if (found.isEmpty() || margins.violation(found.get(0).step()) == 0) {
        break;
      }
      step = found.get(0).step();
    }
    if (pool.isEmpty() && !margins.isEmpty()) {
      Taylor next = margins.violation(stay) > 0 ? margins.squaredViolation(stay.length) : objective;
      pool.addAll(
          new WholeSteps(frame, centre, Bowl.of(next, radius), List.of())
              .best(box, wanted, accepts));
    }
    return ranked(pool.stream());
  }

  /** Places the continuous variables at any grid values: where the model is best, if it can. */
  Function<Indices, Optional<Candidate>> follower() {
    if (frame.region().grid().size() == frame.variables()) {
      return indices -> Optional.of(frame.candidate(centre, indices));
    }
    WholeSteps guided =
        steps(
            bowl(
                frame.region().grid().grid().steps().keySet().stream().mapToInt(j -> j),
                GridTuning.LEAST_CURVATURE),
            stay);
    WholeSteps nearest = new WholeSteps(frame, centre, Bowl.around(stay), List.of());
    return indices -> guided.following(indices).or(() -> nearest.following(indices));
  }

  private Bowl bowl(IntStream fixed, double radius) {
    return Bowl.of(objective.across(fixed.mapToObj(j -> frame.axes()[j]).toList()), radius);
  }

  private WholeSteps steps(Bowl bowl, double[] last) {
    boolean isPure = frame.region().grid().size() == frame.variables();
    return new WholeSteps(frame, centre, bowl, margins.cuts(last, isPure));
  }
}
