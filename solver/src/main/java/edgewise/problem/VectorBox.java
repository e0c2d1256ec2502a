package edgewise.problem;

import static java.util.Objects.requireNonNull;

/** A black box with several outputs. Most callers give a {@link VectorFunction} instead. */
public interface VectorBox extends BlackBox {

  @Override
  Outputs outputs(int number, Point point) throws Exception;

  /** Returns the first output. */
  @Override
  default Outcome evaluate(int number, Point point) throws Exception {
    return outputs(number, point).first();
  }

  /** Returns the black box of a function of doubles. */
  static VectorBox of(VectorFunction function) {
    requireNonNull(function);
    return (number, point) -> Outputs.of(function.values(point.toArray()));
  }
}
