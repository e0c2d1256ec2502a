package edgewise.benchmarks.search;

import edgewise.problem.Point;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A way to make a smooth objective behave like a real simulation, and keep its minimizer. */
enum Flaw {
  NONE(1e-6) {
    @Override
    double observe(double gap, Point x, Reference reference) {
      return gap;
    }
  },

  /** Uniform noise of up to 1e-4 of the whole decrease. */
  NOISE(1e-3) {
    @Override
    double observe(double gap, Point x, Reference reference) {
      return gap + 1e-4 * (2 * draw(x) - 1);
    }
  },

  /** A kink in every variable at the minimizer, together a tenth of the whole decrease. */
  KINKS(1e-3) {
    @Override
    double observe(double gap, Point x, Reference reference) {
      return gap + 0.1 * distance(x, reference) / distance(reference.start(), reference);
    }
  },

  /** No value at 15% of the points. */
  FAILURES(1e-6) {
    @Override
    double observe(double gap, Point x, Reference reference) {
      return draw(x) < 0.15 ? Double.NaN : gap;
    }
  };

  /** The gap at which a problem with this flaw counts as solved. */
  final double tolerance;

  Flaw(double tolerance) {
    this.tolerance = tolerance;
  }

  /** What the solver sees at a point, whose true gap is given as a share of the start's. */
  abstract double observe(double gap, Point x, Reference reference);

  /** The same point always draws the same number, as in a deterministic simulation. */
  private static double draw(Point x) {
    return new SplittableRandom(x.hashCode()).nextDouble();
  }

  private static double distance(Point x, Reference reference) {
    return IntStream.range(0, x.size())
        .mapToDouble(j -> Math.abs(x.get(j) - reference.best().get(j)))
        .sum();
  }
}
