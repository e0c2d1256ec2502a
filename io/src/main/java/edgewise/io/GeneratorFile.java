package edgewise.io;

import edgewise.io.error.InputException;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.csv.GeneratorCsv;
import edgewise.polyhedra.VPolyhedron;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads generators that another tool wrote, as a table or in cddlib's format. */
public final class GeneratorFile {
  private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "txt");

  private GeneratorFile() {}

  /**
   * Reads a .csv, .tsv or .txt file as a table, and any other as a {@link CddFile}. A table has a
   * generator in each row: n numbers for a ray, or n + 1 that begin with 1 for a point and 0 for a
   * ray. Columns headed x1 to xn may come in any order.
   *
   * @param dimension n
   * @param warnings hears what the user should know about the file
   * @throws InputException if the file is missing, malformed, past a limit or of another dimension
   */
  public static VPolyhedron read(Path file, int dimension, Consumer<String> warnings) {
    return read(
        file, IntStream.rangeClosed(1, dimension).mapToObj(j -> "x" + j).toList(), warnings);
  }

  /**
   * Does the same for named variables. If a table's headings name them all, they decide the order
   * of its columns.
   *
   * @throws InputException if the file is missing, malformed, past a limit or of another dimension
   */
  public static VPolyhedron read(Path file, List<String> variables, Consumer<String> warnings) {
    int dimension = variables.size();
    if (TABLE_EXTENSIONS.contains(TextFile.extension(file))) {
      return GeneratorCsv.read(file, variables, warnings);
    }
    if (!(CddFile.read(file, warnings) instanceof VPolyhedron generators)) {
      throw new InputException(file, "expected generators, but no line says V-representation");
    }
    if (generators.dimension() != dimension) {
      throw new InputException(
          file,
          "the generators have %d coordinates, but the polyhedron has %d variables"
              .formatted(generators.dimension(), dimension));
    }
    return generators;
  }
}
