package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.evidence.InwardSteps;
import edgewise.internal.evidence.NoiseLine;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Measures the noise of every signal at once, from third differences along one line (Moré and Wild
 * 2011).
 */
final class OutputNoise {
  // Noise below this share of a signal's slope is the rounding of a long formula.
  private static final double NEGLIGIBLE = 1e-11;
  // The second line is for signals that are printed too coarsely to change along the first.
  private static final double[] LENGTHS = {1e-4, 1e-2};

  private final Iterate iterate;
  private final double[] deviations;
  private double share;

  private OutputNoise(Iterate iterate) {
    this.iterate = iterate;
    deviations = new double[iterate.composition().signals()];
  }

  /**
   * Tells the models of any noise that matters, and returns the largest noise over a signal's
   * slope; else 0.
   */
  static double measure(Iterate iterate, Proposal proposal) {
    OutputNoise noise = new OutputNoise(iterate);
    double[] slopes = proposal.model().signalSlopes();
    // A model that has taken noise for curvature has absurd slopes.
    double[] seen = iterate.models().steepestSlopes(proposal.frame(), iterate.evaluation());
    Arrays.setAll(slopes, k -> seen[k] > 0 ? Math.min(slopes[k], seen[k]) : slopes[k]);
    int tried = 0;
    while (tried < LENGTHS.length && noise.measureLine(proposal.frame(), LENGTHS[tried], slopes)) {
      tried++;
    }
    if (noise.share <= NEGLIGIBLE) {
      iterate.models().forgetNoise();
      return 0;
    }
    iterate.models().learnNoise(noise.deviations, new Resolution(noise.share, 1).shortestStep());
    return noise.share;
  }

  /** Tells whether some signal was too often equal along the line to show its noise. */
  private boolean measureLine(StepFrame frame, double length, double[] slopes) {
    Iteration iteration = iterate.open();
    double[] step =
        InwardSteps.random(
            iteration, length, new SplittableRandom(iterate.centre().point().hashCode()));
    double[] own = frame.of(iterate.context().problem().region().expand(step));
    double[] end =
        iterate
            .end(iteration, frame, Vectors.times(Math.min(1, length / Vectors.norm(own)), own))
            .map(iteration::stepTo)
            .orElse(step);
    List<double[]> steps =
        NoiseLine.places().skip(1).mapToObj(place -> Vectors.times(place, end)).toList();
    List<TrialStep> line =
        iterate.context().driver().probe(iteration, steps).stream()
            .filter(TrialStep::isInformative)
            .toList();
    double[] places =
        DoubleStream.concat(
                DoubleStream.of(0),
                line.stream().mapToDouble(trial -> trial.length() / Vectors.norm(end)))
            .toArray();
    List<double[]> signals =
        Stream.concat(Stream.of(iterate.evaluation()), line.stream().map(TrialStep::evaluation))
            .map(iterate.composition()::signals)
            .toList();
    boolean isTied = false;
    for (int k = 0; k < deviations.length; k++) {
      int signal = k;
      double[] changes =
          signals.stream().mapToDouble(all -> all[signal] - signals.get(0)[signal]).toArray();
      if (deviations[k] == 0 && slopes[k] > 0) {
        boolean tied = 2 * Arrays.stream(changes).distinct().count() <= changes.length;
        deviations[k] =
            tied && length < LENGTHS[LENGTHS.length - 1]
                ? 0
                : NoiseLine.deviation(places, changes).orElse(0);
        share = Math.max(share, deviations[k] / slopes[k]);
        isTied |= tied;
      }
    }
    return isTied;
  }
}
