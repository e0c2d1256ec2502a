package edgewise.cli.certificate;

import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Inputs, and their certificates as the command line writes them. */
final class Samples {
  /**
   * A pyramid whose apex, where four faces meet in three dimensions, is the start. The sides w.max
   * and "flat" are implied equalities, and "loose" is redundant.
   */
  static final String PYRAMID =
      """
      [objective]
      minimize = "(x - 0.2)^2 + (y + 0.1)^2 + (z - 0.3)^2 + w"
      [variables]
      x = { start = 0, scale = 1 }
      y = { start = 0, scale = 1 }
      z = { min = 0, start = 1, scale = 1 }
      w = { max = 2, start = 2 }
      [constraints]
      east = "z + x <= 1"
      west = "z - x <= 1"
      north = "z + y <= 1"
      south = "z - y <= 1"
      loose = "2 z + x + y <= 2"
      flat = "w >= 2"
      """;

  /** Its optimum is -14/3, at (4, 1/3). */
  static final String PLAN =
      """
      NAME plan
      ROWS
       N cost
       L sum
      COLUMNS
       x cost -1 sum 1
       y cost -2 sum 3
      RHS
       rhs sum 5
      BOUNDS
       UP bound x 4
      ENDATA
      """;

  private Samples() {}

  /** Runs a command on an input, and returns the path of its certificate. */
  static Path certify(Path folder, String name, String input, String command) throws IOException {
    Path certificate = Files.createTempFile(folder, "certificate", ".json");
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(
        List.of(Files.writeString(folder.resolve(name), input), "--certificate", certificate));
    Run run = Run.of(words.toArray());
    if (run.status() > 1) {
      throw new AssertionError(run.err());
    }
    return certificate;
  }

  static Path pyramid(Path folder, String flags) throws IOException {
    return certify(folder, "pyramid.toml", PYRAMID, "solve --step-tolerance 1e-3 " + flags);
  }
}
