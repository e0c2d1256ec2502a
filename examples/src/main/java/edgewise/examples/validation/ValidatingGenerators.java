package edgewise.examples.validation;

import edgewise.polyhedra.GeneratorValidator;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.VPolyhedron;
import edgewise.polyhedra.Validation;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Tests a shortcut for poll directions against the exact cone. The shortcut inverts three of the
 * active normals. That is right at a corner of a pyramid's base, and wrong at its apex, where four
 * faces meet.
 */
public final class ValidatingGenerators {
  static final double[][] CORNER = {{1, 0, -0.3}, {0, 1, -0.3}, {0, 0, 1}};
  static final double[][] APEX = {{1, 0, -0.3}, {0, 1, -0.3}, {-1, 0, -0.3}, {0, -1, -0.3}};

  private ValidatingGenerators() {}

  /** Prints both verdicts. */
  public static void main(String[] args) {
    print("corner", validate(CORNER));
    print("apex", validate(APEX));
  }

  /** Validates the shortcut's directions for the cone of some inward normals. */
  static Validation validate(double[][] normals) {
    HPolyhedron.Builder cone = HPolyhedron.builder(3);
    for (double[] normal : normals) {
      cone.atLeast(normal, 0);
    }
    return GeneratorValidator.of(cone.build()).validate(shortcut(normals));
  }

  /** The columns of the inverse of the first three normals. */
  private static VPolyhedron shortcut(double[][] normals) {
    DMatrixRMaj inverse = new DMatrixRMaj(Arrays.copyOf(normals, 3));
    CommonOps_DDRM.invert(inverse);
    VPolyhedron.Builder rays = VPolyhedron.builder(3);
    for (int j = 0; j < 3; j++) {
      rays.ray(CommonOps_DDRM.extractColumn(inverse, j, null).getData());
    }
    return rays.build();
  }

  private static void print(String place, Validation validation) {
    System.out.println(place + ": " + (validation.verified() ? "verified" : "not verified"));
    for (Validation.Outside outside : validation.outside()) {
      System.out.printf(
          "  direction %d leaves the cone by %.2f%n", outside.generator(), outside.amount());
    }
    for (Validation.Missing missing : validation.missing()) {
      System.out.println("  the ray " + missing.vector() + " is missing");
    }
  }
}
