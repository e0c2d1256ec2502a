package edgewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import edgewise.number.Rational;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** cddlib and lrs read what is written for them. A tool that is not installed is skipped. */
class PeerToolsTest {
  private static final int EQUATIONS = 2500;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cddexec_gmp --rep", "lrs"})
  void noneOfThousandsOfEquationsIsLost(String command) throws Exception {
    assumeTrue(isInstalled(command.split(" ", -1)[0]));
    Path file = Files.writeString(folder.resolve("point.ine"), text(point()));

    Process tool =
        new ProcessBuilder(command.split(" ", -1))
            .redirectInput(file.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String out = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    // An equation that was read as an inequality would add a ray to the one vertex.
    Polyhedron answer = CddFile.parse(out.substring(out.lastIndexOf("V-representation")));
    assertThat(answer.rows()).hasSize(1);
    assertThat(answer.rows().get(0).get(0)).isEqualTo(Rational.ONE);
  }

  @Test
  void theyAreReadBackHereToo() throws IOException {
    assertThat(CddFile.parse(text(point()))).isEqualTo(point());
  }

  /** Every hundredth equation is the only one to fix its variable; the others fix the first. */
  private static Polyhedron point() {
    int dimension = EQUATIONS / 100 + 1;
    HPolyhedron.Builder builder = HPolyhedron.builder(dimension);
    for (int i = 1; i <= EQUATIONS; i++) {
      List<Rational> row = new ArrayList<>(Collections.nCopies(dimension + 1, Rational.ZERO));
      row.set(0, Rational.of(-1));
      row.set(i % 100 == 0 ? i / 100 + 1 : 1, Rational.ONE);
      builder.row(row);
    }
    return builder
        .linearity(IntStream.range(0, EQUATIONS).boxed().collect(Collectors.toSet()))
        .build();
  }

  private static String text(Polyhedron polyhedron) throws IOException {
    StringBuilder text = new StringBuilder();
    CddFile.write(polyhedron, text);
    return text.toString();
  }

  private static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
