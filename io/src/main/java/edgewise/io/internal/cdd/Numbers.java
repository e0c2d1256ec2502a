package edgewise.io.internal.cdd;

import edgewise.io.internal.TextFile;
import edgewise.number.Rational;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Reads a matrix's entries, and refuses the file before they can fill the heap. */
public final class Numbers {
  public static final int MAX_TEXT_MEGABYTES = 1024;
  static final int MAX_COLUMNS = 10_000;
  static final long MAX_ENTRIES = 200_000_000;

  /** Most matrices have few distinct entries; sharing them saves both parsing and memory. */
  private static final int SHARED_NUMBERS = 4096;

  // Heap sizes on a 64-bit JVM, rounded up.
  private static final int ROW_BYTES = 96;
  private static final int ENTRY_BYTES = 12;
  private static final int NUMBER_BYTES = 160;

  /** The rest of the heap is for the work on the matrix. */
  private final long mostBytes = Runtime.getRuntime().maxMemory() / 3;

  private final TextFile text;
  private final Function<String, Rational> parser;
  private final Map<String, Rational> shared = new HashMap<>();
  private long bytes;

  public Numbers(TextFile text, Function<String, Rational> parser) {
    this.parser = parser;
    this.text = text;
  }

  public Rational read(String word) {
    Rational number = shared.get(word);
    if (number == null) {
      number = parser.apply(word);
      bytes += NUMBER_BYTES;
      bytes += (number.numerator().bitLength() + number.denominator().bitLength()) / Byte.SIZE;
      if (shared.size() < SHARED_NUMBERS) {
        shared.put(word, number);
      }
    }
    charge(number.isZero() ? 0 : ENTRY_BYTES);
    return number;
  }

  /** Refuses a file at once if it declares more rows than could fit, however sparse. */
  void expectRows(int rows) {
    // A file with fewer bytes than rows has a wrong count, which reading it will show.
    if ((long) rows * ROW_BYTES > mostBytes && text.file().toFile().length() > rows) {
      throw text.error(
          rows + " rows need over a third of Java's heap; give it more, as with JAVA_OPTS=-Xmx8g");
    }
  }

  public void countRow() {
    charge(ROW_BYTES);
  }

  private void charge(int more) {
    bytes += more;
    if (bytes > mostBytes) {
      throw text.error(
          "the rows so far take a third of Java's heap; give it more, as with JAVA_OPTS=-Xmx8g");
    }
  }
}
