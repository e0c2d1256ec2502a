package edgewise.internal.influence;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * A quadratic fitted by least squares to values around a centre. A sample's weight falls with the
 * cube of its distance, as the error of Taylor's quadratic grows. Errors come from leaving out each
 * sample in turn, so they also show where the function is not such a quadratic.
 */
final class LocalFit {
  private static final double RANK_TOLERANCE = 1e-10;
  // Within this of 1, a sample's leverage means that no other sample confirms it.
  private static final double UNCONFIRMED = 1e-6;
  // The share of a prediction's terms that may lie outside what the samples span.
  private static final double UNSPANNED = 1e-4;

  private final boolean hasProducts;
  private final List<Mode> modes;
  private final double[] values;
  private final double[] surprises;

  /** A predicted change and its standard error. */
  record Estimate(double value, double error) {}

  /** A singular value of the weighted design, with its vectors over the samples and the terms. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Mode(double size, double[] samples, double[] terms) {}

  /**
   * Fits in coordinates that count units from the centre.
   *
   * @param radius the distance within which samples weigh about the same
   * @param hasProducts whether the quadratic has products of different variables
   */
  LocalFit(
      Influence.Sample centre,
      List<Influence.Sample> samples,
      double[] units,
      double radius,
      boolean hasProducts) {
    this.hasProducts = hasProducts;
    double[][] design = new double[samples.size()][];
    values = new double[samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      double[] offset =
          Vectors.plus(samples.get(i).point().toArray(), -1, centre.point().toArray());
      Arrays.setAll(offset, j -> offset[j] / units[j]);
      double weight =
          StrictMath.pow(radius + Arrays.stream(offset).map(Math::abs).max().orElse(0), -3);
      design[i] = Vectors.times(weight, terms(offset, 1));
      values[i] = weight * (samples.get(i).value() - centre.value());
    }
    modes = modes(design);
    surprises = surprises();
  }

  /** Predicts the change from the centre to an offset, unless the samples leave it open. */
  Optional<Estimate> changeAlong(double[] offset) {
    double[] terms = terms(offset, 0);
    double[] unspanned = terms.clone();
    double[] shares = new double[values.length];
    for (Mode mode : modes) {
      double part = Vectors.dot(mode.terms(), terms);
      Vectors.addTo(unspanned, -part, mode.terms());
      Vectors.addTo(shares, part / mode.size(), mode.samples());
    }
    double change = Vectors.dot(shares, values);
    Arrays.setAll(shares, i -> shares[i] * surprises[i]);
    double error = Vectors.norm(shares);
    boolean isKnown =
        Vectors.norm(unspanned) <= UNSPANNED * Vectors.norm(terms)
            && Double.isFinite(change + error);
    return isKnown ? Optional.of(new Estimate(change, error)) : Optional.empty();
  }

  private static List<Mode> modes(double[][] design) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    boolean isFinite =
        Arrays.stream(design).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    if (!isFinite || !svd.decompose(new DMatrixRMaj(design))) {
      return List.of();
    }
    double[] sizes = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    double least = RANK_TOLERANCE * Arrays.stream(sizes).max().orElse(0);
    double[][] left = svd.getU(null, true).get2DData();
    double[][] right = svd.getV(null, true).get2DData();
    return IntStream.range(0, sizes.length)
        .filter(k -> sizes[k] > least)
        .mapToObj(k -> new Mode(sizes[k], left[k], right[k]))
        .toList();
  }

  /** Returns by how much a fit to the other samples misses each one. */
  private double[] surprises() {
    double[] misses = values.clone();
    double[] leverage = new double[values.length];
    for (Mode mode : modes) {
      Vectors.addTo(misses, -Vectors.dot(mode.samples(), values), mode.samples());
      Arrays.setAll(leverage, i -> leverage[i] + mode.samples()[i] * mode.samples()[i]);
    }
    Arrays.setAll(
        misses, i -> 1 - leverage[i] > UNCONFIRMED ? misses[i] / (1 - leverage[i]) : values[i]);
    return misses;
  }

  private double[] terms(double[] offset, double constant) {
    DoubleStream.Builder terms = DoubleStream.builder().add(constant);
    for (int j = 0; j < offset.length; j++) {
      terms.add(offset[j]);
      for (int k = hasProducts ? 0 : j; k <= j; k++) {
        terms.add(offset[j] * offset[k]);
      }
    }
    return terms.build().toArray();
  }
}
