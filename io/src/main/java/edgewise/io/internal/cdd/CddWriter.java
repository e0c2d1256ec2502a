package edgewise.io.internal.cdd;

import edgewise.number.Rational;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Writes a polyhedron so that cddlib and lrs read it. */
public final class CddWriter {
  /** cddlib takes any word before the matrix for a keyword, so this holds none of them. */
  private static final String TITLE = "* Edgewise polyhedron, format 1\n";

  /** cddlib reads 4096 characters of a linearity line, and joins several such lines. */
  private static final int LINEARITY_PER_LINE = 900;

  /** Enough digits to tell any two doubles apart. */
  private static final MathContext DECIMAL_DIGITS = new MathContext(17);

  /** Rows are passed on in pieces of about this many characters. */
  private static final int PIECE = 1 << 14;

  private CddWriter() {}

  public static void write(Polyhedron polyhedron, boolean decimals, Appendable out)
      throws IOException {
    StringBuilder text = new StringBuilder(TITLE);
    text.append(polyhedron instanceof HPolyhedron ? 'H' : 'V').append("-representation\n");
    appendLinearity(List.copyOf(polyhedron.linearity()), text);
    List<List<Rational>> rows = polyhedron.rows();
    text.append("begin\n").append(rows.size()).append(' ').append(polyhedron.dimension() + 1);
    text.append(decimals ? " real\n" : " rational\n");
    for (List<Rational> row : rows) {
      appendRow(row, decimals, text);
      if (text.length() > PIECE) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text.append("end\n"));
  }

  private static void appendLinearity(List<Integer> positions, StringBuilder text) {
    for (int from = 0; from < positions.size(); from += LINEARITY_PER_LINE) {
      int to = Math.min(positions.size(), from + LINEARITY_PER_LINE);
      text.append("linearity ").append(to - from);
      for (int position : positions.subList(from, to)) {
        text.append(' ').append(position + 1);
      }
      text.append('\n');
    }
  }

  private static void appendRow(List<Rational> row, boolean decimals, StringBuilder text) {
    for (int j = 0; j < row.size(); j++) {
      Rational entry = row.get(j);
      if (entry.isZero()) {
        text.append(" 0");
      } else if (entry.isInteger()) {
        Digits.append(entry.numerator(), text.append(' '));
      } else if (decimals) {
        BigDecimal denominator = new BigDecimal(entry.denominator());
        text.append(' ');
        text.append(new BigDecimal(entry.numerator()).divide(denominator, DECIMAL_DIGITS));
      } else {
        Digits.append(entry.numerator(), text.append(' '));
        Digits.append(entry.denominator(), text.append('/'));
      }
    }
    text.append('\n');
  }
}
