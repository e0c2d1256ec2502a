package edgewise.io;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.io.error.InputException;
import edgewise.problem.Arithmetic;
import edgewise.program.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever happens to an MPS file, it is refused by name, or read and solved. */
class DamagedMpsTest {
  private static final List<String> WORDS =
      List.of(
          ("NAME ROWS COLUMNS RHS RANGES BOUNDS QMATRIX QSECTION OBJSENSE OBJNAME ENDATA MAX N E"
                  + " FR MI FX LO 'MARKER' x y cost cap $ * é 1/0 nan inf -inf")
              .split(" "));

  private static final List<String> NUMBERS =
      List.of("0", "-1", "1e19", "-1e20", "1e308", "-1e300", "1e-300", "4e-324", "1e-9", "1/3");

  private static final List<String> GAPS = List.of("", " ", "\n", "\n ", "\t", " ".repeat(9));

  @Property(seed = "1", tries = 2000)
  void withOtherWords(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces = new ArrayList<>(List.of(MpsFileTest.PLAN.split("(?<=\\s)|(?=\\s)")));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int place = random.nextInt(pieces.size());
      pieces.set(place, pick(pieces.get(place).isBlank() ? GAPS : WORDS, random));
    }
    assertRefusedOrSolved(String.join("", pieces));
  }

  @Property(seed = "2", tries = 1000)
  void withExtremeNumbers(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces = new ArrayList<>(List.of(MpsFileTest.PLAN.split("(?<=\\s)|(?=\\s)")));
    pieces.replaceAll(
        piece ->
            piece.matches("-?\\d.*") && random.nextInt(3) == 0 ? pick(NUMBERS, random) : piece);
    assertRefusedOrSolved(String.join("", pieces));
  }

  private static void assertRefusedOrSolved(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("damaged", ".mps"), text);
    try {
      Program program = MpsFile.read(file);
      assertThat(program.solve(Arithmetic.FLOAT)).isNotNull();
      assertThat(program.solve(Arithmetic.EXACT)).isNotNull();
    } catch (InputException refusal) {
      assertThat(refusal.file()).isEqualTo(file);
      assertThat(refusal.reason()).isNotBlank().doesNotContain("\n", "Exception");
    } finally {
      Files.delete(file);
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
