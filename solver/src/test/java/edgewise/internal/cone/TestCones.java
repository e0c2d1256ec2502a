package edgewise.internal.cone;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Cones for tests. Rows are written as "1 0 -2; 0 1/3 1". */
final class TestCones {
  private TestCones() {}

  static Cone cone(int dimension, String equalities, String inequalities) {
    return new Cone(dimension, rows(equalities), rows(inequalities));
  }

  static List<SparseRow> rows(String text) {
    return Stream.of(text.split(";"))
        .filter(row -> !row.isBlank())
        .map(row -> Stream.of(row.trim().split(" +")).map(Rational::parse))
        .map(entries -> SparseRow.of(entries.toArray(Rational[]::new)))
        .toList();
  }

  /** The cone over a cube, which has 2^k rays. */
  static Cone overCube(int k) {
    List<SparseRow> rows = new ArrayList<>();
    for (int j = 1; j <= k; j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Rational[] row = SparseRow.unit(0).toDense(k + 1);
        row[j] = Rational.of(sign);
        rows.add(SparseRow.of(row));
      }
    }
    return new Cone(k + 1, List.of(), rows);
  }

  /** Up to 6 dimensions and 11 rows, some repeated or reversed; most are not just the origin. */
  static Cone random(Random random, Supplier<Rational> entry) {
    int dimension = 1 + random.nextInt(6);
    Rational[] inside = Stream.generate(entry).limit(dimension).toArray(Rational[]::new);
    List<SparseRow> equalities = new ArrayList<>();
    List<SparseRow> inequalities = new ArrayList<>();
    for (int i = random.nextInt(12); i > 0; i--) {
      SparseRow row =
          SparseRow.of(Stream.generate(entry).limit(dimension).toArray(Rational[]::new));
      int kind = random.nextInt(16);
      if (kind == 0) {
        equalities.add(row);
      } else if (kind < 3 && !inequalities.isEmpty()) {
        SparseRow earlier = inequalities.get(random.nextInt(inequalities.size()));
        inequalities.add(kind == 1 ? earlier : earlier.negate());
      } else {
        inequalities.add(kind > 3 && row.dot(inside).signum() < 0 ? row.negate() : row);
      }
    }
    return new Cone(dimension, equalities, inequalities);
  }
}
