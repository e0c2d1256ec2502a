package edgewise.io;

import edgewise.io.error.InputException;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.problem.Imports;
import edgewise.io.internal.problem.ProblemReader;
import edgewise.problem.Region;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads the variables and constraints from a file of any format, which its extension names. */
public final class RegionFile {
  private RegionFile() {}

  /**
   * Reads a region, and drops any warnings.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Region read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads a region, and passes on what the user should know about the file. A problem file needs no
   * objective here.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Region read(Path file, Consumer<String> warnings) {
    return TextFile.extension(file).equals("toml")
        ? new ProblemReader(file, warnings).region()
        : Imports.foreign(file, List.of(), warnings);
  }
}
