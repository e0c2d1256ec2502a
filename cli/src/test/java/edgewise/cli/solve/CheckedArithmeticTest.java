package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckedArithmeticTest {
  @Test
  void saysWhatItCheckedEvenIfThatIsNothing(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bowl.toml"),
            "[objective]\nminimize = \"x^2\"\n[variables]\nx = { start = 3 }\n");

    assertThat(Run.of("solve", file, "--arithmetic", "checked", "--max-evaluations", 1).out())
        .contains("The exact core checked 0 of 0 cones");
  }
}
