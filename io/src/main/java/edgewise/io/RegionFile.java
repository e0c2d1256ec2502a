package edgewise.io;

import edgewise.io.error.InputException;
import edgewise.io.internal.SteppedRegion;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.peer.ParameterFile;
import edgewise.io.internal.problem.Imports;
import edgewise.io.internal.problem.ProblemReader;
import edgewise.problem.Region;
import edgewise.problem.Study;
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
   * objective here. A region is continuous, so there is a warning if the file has integer or
   * stepped variables.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Region read(Path file, Consumer<String> warnings) {
    SteppedRegion found = readStepped(file, warnings);
    if (!found.steps().isEmpty()) {
      warnings.accept(
          file
              + " has integer or stepped variables; this speaks of the continuous region, in which they take any value");
    }
    return found.region();
  }

  /**
   * Reads a region with its grid, as a study without an objective.
   *
   * @throws InputException if the file is missing, malformed or past a limit
   */
  public static Study readStudy(Path file, Consumer<String> warnings) {
    SteppedRegion found = readStepped(file, warnings);
    try {
      return Study.builder().region(found.region()).grid(found.grid()).build();
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private static SteppedRegion readStepped(Path file, Consumer<String> warnings) {
    return TextFile.extension(file).equals("toml") || ParameterFile.isAt(file)
        ? new ProblemReader(file, warnings).steppedRegion()
        : Imports.foreign(file, List.of(), warnings);
  }
}
