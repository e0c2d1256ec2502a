package edgewise.io.internal.peer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.ProblemFile;
import edgewise.io.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes parameter files, and checks that their translations are problem files. */
abstract class PeerFixture {
  final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  String translate(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("param.txt"), text);
    ProblemFile.readStudy(file, warnings::add);
    return String.join("\n", ParameterFile.translate(file).lines());
  }

  void assertRefused(String text, int line, String reason) {
    assertThatThrownBy(() -> translate(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("param.txt" + (line > 0 ? ", line " + line : "") + ": ", reason);
  }
}
