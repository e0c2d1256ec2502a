package edgewise.internal.cone;

import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Brings exact generators into the floating core's form. */
public final class UnitGenerators {
  private UnitGenerators() {}

  /** Orthonormal lines, and unit rays orthogonal to them, in the same order. */
  public static Generators<double[]> of(Generators<IntegerVector> exact, int dimension) {
    List<double[]> lines = orthonormal(exact.lines(), dimension);
    List<double[]> rays = new ArrayList<>();
    for (IntegerVector ray : exact.rays()) {
      rays.add(Vectors.withLength(1, GramSchmidt.remainder(ray.toUnit(dimension), lines)));
    }
    return new Generators<>(lines, rays, exact.independent());
  }

  /** An orthonormal basis of the span of independent vectors. */
  public static List<double[]> orthonormal(List<IntegerVector> vectors, int dimension) {
    List<double[]> basis = new ArrayList<>();
    for (IntegerVector vector : vectors) {
      basis.add(Vectors.withLength(1, GramSchmidt.remainder(vector.toUnit(dimension), basis)));
    }
    return basis;
  }
}
