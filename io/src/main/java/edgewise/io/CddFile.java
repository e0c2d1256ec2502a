package edgewise.io;

import edgewise.io.error.InputException;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.cdd.CddReader;
import edgewise.io.internal.cdd.CddWriter;
import edgewise.polyhedra.Polyhedron;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and writes the .ine and .ext files of cddlib and lrs. The file's text, not its extension,
 * says which representation it holds, and every number is read exactly. {@link RegionFile} reads
 * the same files as regions.
 */
public final class CddFile {
  private CddFile() {}

  /**
   * Reads a polyhedron, and drops any warnings.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Polyhedron read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads a polyhedron, and passes on what the user should know about the file.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Polyhedron read(Path file, Consumer<String> warnings) {
    return CddReader.read(file, warnings);
  }

  /**
   * Reads a polyhedron from a file's text.
   *
   * @throws InputException if the text is malformed or past a limit
   */
  public static Polyhedron parse(String text) {
    try (TextFile lines = TextFile.of(Path.of("text"), text)) {
      return CddReader.read(lines, warning -> {});
    }
  }

  /** Writes a polyhedron exactly, with integers and fractions. */
  public static void write(Polyhedron polyhedron, Appendable out) throws IOException {
    CddWriter.write(polyhedron, false, out);
  }

  /** Writes a polyhedron as a {@code real} file, with fractions rounded to 17 digits. */
  public static void writeDecimals(Polyhedron polyhedron, Appendable out) throws IOException {
    CddWriter.write(polyhedron, true, out);
  }
}
