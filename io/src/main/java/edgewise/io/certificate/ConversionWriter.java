package edgewise.io.certificate;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import edgewise.polyhedra.VPolyhedron;
import java.util.List;

/** Writes both representations of a polyhedron, which the checker compares by enumeration. */
final class ConversionWriter {
  private final boolean fromGenerators;
  private final HPolyhedron inequalities;
  private final VPolyhedron generators;

  ConversionWriter(Polyhedron question, Polyhedron answer) {
    fromGenerators = question instanceof VPolyhedron;
    if (fromGenerators == answer instanceof VPolyhedron
        || question.dimension() != answer.dimension()) {
      throw new IllegalArgumentException("expected inequalities and generators of one dimension");
    }
    inequalities = (HPolyhedron) (fromGenerators ? answer : question);
    generators = (VPolyhedron) (fromGenerators ? question : answer);
    if (generators.lines().size() < generators.linearity().size()) {
      throw new IllegalArgumentException("a certificate cannot hold a point under linearity");
    }
  }

  void write(CertificateFile file) {
    file.add(
        new Entry("conversion")
            .put("from", fromGenerators ? "generators" : "inequalities")
            .put("dimension", generators.dimension()));
    write(inequalities, "equation", "inequality", file);
    write(generators, "line", "ray", file);
    if (generators.points().isEmpty() && !generators.rows().isEmpty()) {
      // In a cdd file a cone's apex goes without saying.
      file.add(new Entry("ray").vector("vector", SparseRow.unit(0)));
    }
  }

  private static void write(
      Polyhedron polyhedron, String linear, String other, CertificateFile file) {
    List<List<Rational>> rows = polyhedron.rows();
    polyhedron.linearity().forEach(i -> file.add(new Entry(linear).vector("vector", rows.get(i))));
    for (int i = 0; i < rows.size(); i++) {
      if (!polyhedron.linearity().contains(i)) {
        file.add(new Entry(other).vector("vector", rows.get(i)));
      }
    }
  }
}
