package edgewise.io.internal.csv;

import edgewise.number.Rational;
import edgewise.problem.Constraint;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Recognizes a spreadsheet's row of totals, which looks like one more constraint. */
final class Totals {
  // In English, German, French, Spanish and Italian; or a row without a name.
  private static final String NAMES = ".*(total|sum|gesamt|somm).*|row\\d+";

  private Totals() {}

  /** Tells whether each cell of the last row, its bounds too, is the sum of the cells above. */
  static boolean end(List<Constraint> rows) {
    List<Constraint> above = rows.subList(0, rows.size() - 1);
    Constraint last = rows.get(above.size());
    if (above.size() < 2
        || !last.name().toLowerCase(Locale.ROOT).matches(NAMES)
        || !isSum(last, above, row -> row.bounds().min())
        || !isSum(last, above, row -> row.bounds().max())) {
      return false;
    }
    Map<Integer, Rational> sums = new HashMap<>();
    above.forEach(row -> row.coefficients().forEach((j, a) -> sums.merge(j, a, Rational::add)));
    sums.values().removeIf(Rational::isZero);
    return sums.equals(last.coefficients());
  }

  private static boolean isSum(
      Constraint last, List<Constraint> above, Function<Constraint, @Nullable Rational> column) {
    Function<Constraint, Rational> cell =
        row -> Objects.requireNonNullElse(column.apply(row), Rational.ZERO);
    return above.stream().map(cell).reduce(Rational.ZERO, Rational::add).equals(cell.apply(last));
  }
}
