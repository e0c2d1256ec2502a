package edgewise.polyhedra;

import edgewise.number.Rational;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Polyhedra for tests. Rows are written as in a cdd file, "1 0 -2; 0 1/3 1". */
final class Shapes {
  private Shapes() {}

  static HPolyhedron inequalities(String text, Integer... linearity) {
    HPolyhedron.Builder builder = HPolyhedron.builder(rows(text).get(0).size() - 1);
    rows(text).forEach(builder::row);
    return builder.linearity(Set.of(linearity)).build();
  }

  static VPolyhedron generators(String text, Integer... linearity) {
    VPolyhedron.Builder builder = VPolyhedron.builder(rows(text).get(0).size() - 1);
    rows(text).forEach(builder::row);
    return builder.linearity(Set.of(linearity)).build();
  }

  static List<List<Rational>> rows(String text) {
    return Stream.of(text.split(";"))
        .map(row -> Stream.of(row.trim().split(" +")).map(Rational::parse).toList())
        .toList();
  }

  /** Up to 4 variables and 9 small rows: often empty, flat, unbounded or a cone. */
  static HPolyhedron random(Random random) {
    int dimension = 1 + random.nextInt(4);
    boolean isCone = random.nextInt(3) == 0;
    HPolyhedron.Builder builder = HPolyhedron.builder(dimension);
    for (int i = random.nextInt(10); i > 0; i--) {
      double[] a = random.ints(dimension, -3, 4).asDoubleStream().toArray();
      int bound = isCone ? 0 : random.nextInt(6) - 1;
      if (random.nextInt(12) == 0) {
        builder.equalTo(a, bound);
      } else {
        builder.atMost(a, bound);
      }
    }
    return builder.build();
  }
}
