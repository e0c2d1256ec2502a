package edgewise.cli.solve;

import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Solves the text of a problem file, in a folder of the test's own. */
abstract class ProblemFixture {
  /** The optimum is 2 at (3, 2), where "room" has the multiplier 2. It has eight lines. */
  static final String BOWL =
      """
      name = "bowl"
      [objective]
      minimize = "(x - 4)^2 + (y - 3)^2"
      [variables]
      x = { min = 0, start = 1 }
      y = { min = 0, start = 1 }
      [constraints]
      room = "x + y <= 5"
      """;

  @TempDir Path folder;

  Run solve(String text, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("problem.toml"), text);
    return Run.of(Stream.concat(Stream.of("solve", file), Stream.of(flags)).toArray());
  }

  /** Returns the bowl's region with another formula to minimize. */
  static String minimizing(String formula) {
    return BOWL.replace("(x - 4)^2 + (y - 3)^2", formula);
  }
}
