package edgewise.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands on tiny inputs. The launcher does this once, and archives the classes
 * that were loaded, so that later runs start in half the time.
 */
final class Rehearsal {
  private static final String PROBLEM =
      """
      # A pyramid's apex is degenerate.
      name = "rehearsal"
      [objective]
      minimize = \"""
        (x - 0.1)^2 + y^2 - z + w\"""
      [variables]
      x = { min = -1, max = 1.5, start = "1/3" }
      y = {}
      z = { min = 0 }
      w = { min = 0 }
      [constraints]
      a = "x + z <= 1"
      b = "z - x <= 1"
      c = "y + z <= 1"
      d = "z - y <= 1"
      e = "w + x = 1"
      [options]
      seed = 1
      """;

  private static final String PROGRAM =
      "NAME R\nROWS\n N C\n L A\nCOLUMNS\n X C -1 A 2\nRHS\n B A 1\nENDATA\n";

  private static final String CONE =
      "begin\n4 4 integer\n0 1 0 1\n0 -1 0 1\n0 0 1 1\n0 0 -1 1\nend\n";

  private Rehearsal() {}

  /** Takes a folder for the inputs. */
  public static void main(String[] args) throws IOException {
    String problem = Files.writeString(Path.of(args[0], "a.toml"), PROBLEM).toString();
    String program = Files.writeString(Path.of(args[0], "a.mps"), PROGRAM).toString();
    String cone = Files.writeString(Path.of(args[0], "a.ine"), CONE).toString();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (List<String> line :
        List.of(
            List.of("solve", problem),
            List.of("solve", problem, "--json", "--arithmetic=exact", "--max-evaluations=20"),
            List.of("solve", program),
            List.of("analyze", problem),
            List.of("convert", cone),
            List.of("convert", cone, "--json"),
            List.of("--help"))) {
      Main.run(nowhere, nowhere, line.toArray(new String[0]));
    }
  }
}
