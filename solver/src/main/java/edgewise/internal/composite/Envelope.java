package edgewise.internal.composite;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.OutputFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The largest of some planes that touch a known function, or its negative. One plane describes a
 * smooth function; a maximum or an absolute value gets another for each piece that a step runs
 * into.
 */
final class Envelope {
  // A step that ends this share of its change above the planes has met another piece.
  private static final double MISSED_SHARE = 1e-4;

  private final Tangent tangent;
  private final OutputFunction function;
  private final double sign;
  private final double value;
  private final List<Tangent.Touch> touches = new ArrayList<>();

  Envelope(Tangent tangent, OutputFunction function, double sign, double[] zero) {
    this.tangent = tangent;
    this.function = function;
    this.sign = sign;
    Tangent.Touch first = tangent.touch(function);
    value = sign * (isOutput() ? first.plane().constant() : tangent.value(function, zero));
    add(first);
  }

  /** At the zero step. */
  double value() {
    return value;
  }

  /** The planes, less the value. None is above 0 at the zero step. */
  List<LinearForm> planes() {
    return touches.stream().map(Tangent.Touch::plane).toList();
  }

  /** Its change along a step. */
  double changeAfter(double[] step) {
    return isOutput()
        ? touches.get(0).plane().at(step)
        : sign * tangent.value(function, step) - value;
  }

  /**
   * Adds a plane if a step ends well above those at hand and the curvature, and tells whether it
   * did.
   */
  boolean refine(double[] step) {
    if (isOutput()) {
      return false;
    }

    double miss = miss(step);
    double size =
        touches.stream()
            .mapToDouble(touch -> Math.abs(Vectors.dot(touch.plane().slope(), step)))
            .max()
            .orElseThrow();
    // A smooth function's miss grows with the square of the step; the Hessian accounts for that.
    boolean isSmooth =
        IntStream.of(2, 4)
            .allMatch(
                parts ->
                    Math.abs(miss - parts * parts * miss(Vectors.times(1.0 / parts, step)))
                        <= miss / 2);
    if (!(miss > MISSED_SHARE * size + 8 * Math.ulp(value)) || isSmooth) {
      return false;
    }
    add(tangent.touchAfter(function, step));
    if (miss(step) < miss / 2) {
      return true;
    }
    touches.remove(touches.size() - 1);
    return false;
  }

  /** Adds the slopes in the signals of a weighted sum of the planes. */
  void addPartials(double[] sum, double[] weights) {
    for (int k = 0; k < weights.length; k++) {
      Vectors.addTo(sum, weights[k], touches.get(k).partials());
    }
  }

  /** Adds a multiple of the function's own curvature along the tangent plane. */
  void addHessian(double[][] sum, double factor) {
    if (!isOutput() && factor != 0) {
      Matrices.addTo(sum, sign * factor, tangent.hessian(function));
    }
  }

  private boolean isOutput() {
    return function instanceof OutputFunction.Output;
  }

  private double miss(double[] step) {
    return changeAfter(step)
        - touches.stream().mapToDouble(touch -> touch.plane().at(step)).max().orElseThrow();
  }

  private void add(Tangent.Touch touch) {
    LinearForm plane = touch.plane().times(sign);
    touches.add(
        new Tangent.Touch(
            new LinearForm(-Math.abs(plane.constant() - value), plane.slope()),
            Vectors.times(sign, touch.partials())));
  }
}
