package edgewise.io.internal.cdd;

import edgewise.number.Rational;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes a polyhedron so that cddlib and lrs read it. */
public final class CddWriter {
  /** cddlib takes any word before the matrix for a keyword, so this holds none of them. */
  private static final String TITLE = "* Edgewise polyhedron, format 1\n";

  /** cddlib reads 4096 characters of a line, which hold this many row numbers of any size. */
  private static final int NUMBERS_PER_LINE = 400;

  private static final int LONGEST_LINE = 4000;

  /** Enough digits to tell any two doubles apart. */
  private static final MathContext DECIMAL_DIGITS = new MathContext(17);

  /** Rows are passed on in pieces of about this many characters. */
  private static final int PIECE = 1 << 14;

  private CddWriter() {}

  public static void write(Polyhedron polyhedron, boolean decimals, Appendable out)
      throws IOException {
    StringBuilder text = new StringBuilder(TITLE);
    text.append(polyhedron instanceof HPolyhedron ? 'H' : 'V').append("-representation\n");
    List<Integer> linearity = List.copyOf(polyhedron.linearity());
    List<String> pieces = piecesForCddlib(linearity);
    text.append(linearity.isEmpty() ? "" : listing("linearity", linearity));
    pieces.stream().limit(1).forEach(text::append);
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
    text.append("end\n");
    // cddlib skips the line that follows an option.
    pieces.stream().skip(1).forEach(piece -> text.append(piece).append('\n'));
    out.append(text);
  }

  /**
   * A linearity line that is too long for cddlib is repeated in pieces, under a synonym that lrs
   * ignores. cddlib keeps the last such line before the matrix, and adds all that follow it.
   */
  private static List<String> piecesForCddlib(List<Integer> positions) {
    List<String> pieces = new ArrayList<>();
    if (listing("linearity", positions).length() > LONGEST_LINE) {
      for (int from = 0; from < positions.size(); from += NUMBERS_PER_LINE) {
        int to = Math.min(positions.size(), from + NUMBERS_PER_LINE);
        pieces.add(listing("equality", positions.subList(from, to)));
      }
    }
    return pieces;
  }

  private static String listing(String keyword, List<Integer> positions) {
    StringJoiner line = new StringJoiner(" ", keyword + " " + positions.size() + " ", "\n");
    positions.forEach(position -> line.add(Integer.toString(position + 1)));
    return line.toString();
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
