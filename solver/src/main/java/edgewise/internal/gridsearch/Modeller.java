package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.Indices;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.tuning.GridTuning;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits a {@link GridModel} of the objective and the nonlinear constraints around any centre. */
final class Modeller {
  private final Frame frame;
  private final Visits visits;
  private final Formulas formulas;
  private final Merit objective;
  private final int capacity;
  private final Calibration calibration;

  Modeller(Frame frame, Visits visits, Study study) {
    this.frame = frame;
    this.visits = visits;
    formulas = new Formulas(study);
    objective = Merit.of(study.sense());
    int dimension = frame.dimension();
    double full = GridTuning.OVERSAMPLING * (dimension + 1) * (dimension + 2) / 2;
    capacity =
        (int)
            Math.max(
                2 * dimension, Math.min(full + GridTuning.EXTRA_POINTS, GridTuning.MOST_POINTS));
    calibration = new Calibration(frame);
  }

  /** By how much an evaluation's objective is worse than another's, whatever their constraints. */
  double rise(Evaluation from, Evaluation to) {
    return objective.change(from, to);
  }

  GridModel at(Centre centre) {
    List<Visits.Seen> points = points(centre);
    Evaluation here = centre.evaluation();
    double[] own = modelled(here, here);
    double[][] rises = new double[own.length][points.size()];
    for (int i = 0; i < points.size(); i++) {
      double[] values = modelled(here, points.get(i).visit().evaluation());
      for (int f = 0; f < own.length; f++) {
        rises[f][i] = values[f] - own[f];
      }
    }
    List<Taylor> changes =
        calibration.fit(points.stream().map(Visits.Seen::change).toList(), List.of(rises));
    List<Taylor> fits =
        IntStream.range(0, own.length).mapToObj(f -> changes.get(f).affine(-own[f], 1)).toList();
    List<NonlinearConstraint> constraints = formulas.study().nonlinear();
    List<Taylor> terms = fits.subList(constraints.size(), fits.size());
    Taylor value = isFit() ? Taylor.sumOfSquares(terms, frame.dimension()) : terms.get(0);
    calibration.observe(value);
    return new GridModel(frame, centre, value, new Margins(constraints, fits, frame.finest()));
  }

  private boolean isFit() {
    return !formulas.study().residuals().isEmpty();
  }

  /** The constraints' functions, and then the residuals or else the objective's rise. */
  private double[] modelled(Evaluation centre, Evaluation evaluation) {
    double[] terms =
        isFit()
            ? formulas.residuals(evaluation.point().toArray(), evaluation.outputs().toArray())
            : new double[] {rise(centre, evaluation)};
    return DoubleStream.concat(Arrays.stream(evaluation.constraints()), Arrays.stream(terms))
        .toArray();
  }

  /**
   * The nearest points, without the crowds that continuous searches leave and without penalties.
   */
  private List<Visits.Seen> points(Centre centre) {
    List<Visits.Seen> chosen = new ArrayList<>();
    double least = GridTuning.SAME_POINT * frame.finest();
    Map<Indices, List<double[]>> bySlice = new HashMap<>();
    for (Visits.Seen seen : visits.from(centre)) {
      List<double[]> slice =
          bySlice.computeIfAbsent(seen.visit().indices(), key -> new ArrayList<>());
      double apart = Math.max(least, GridTuning.SAME_POINT * seen.distance());
      if (seen.distance() >= least
          && slice.stream().allMatch(other -> Vectors.distance(other, seen.change()) >= apart)) {
        slice.add(seen.change());
        chosen.add(seen);
      }
      if (chosen.size() == capacity) {
        break;
      }
    }
    return withoutPenalties(centre, chosen);
  }

  private List<Visits.Seen> withoutPenalties(Centre centre, List<Visits.Seen> points) {
    ToDoubleFunction<Visits.Seen> change =
        seen -> Math.abs(rise(centre.evaluation(), seen.visit().evaluation()));
    double[] sizes =
        points.stream().mapToDouble(change).filter(size -> size > 0).sorted().toArray();
    double quartile = sizes.length == 0 ? 1 : sizes[(sizes.length - 1) / 4];
    double limit =
        GridTuning.OUTLIER * Math.max(quartile, Math.abs(centre.evaluation().value().value()));
    return points.stream().filter(seen -> change.applyAsDouble(seen) < limit).toList();
  }
}
