package edgewise.io;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.io.error.InputException;
import edgewise.polyhedra.ConversionOptions;
import edgewise.polyhedra.GeneratorValidator;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** With words lost, repeated or replaced, a file is refused in one line or can be worked on. */
class DamagedPolyhedraTest {
  private static final List<String> WORDS =
      List.of(
          ("begin|end|linearity|hull|nonnegative|V-representation|*****|*|#|V#1|real|0|1|-1|4"
                  + "|999999999|1e400|1e-400|1/0|nan|,|;|\"|(|%|\t|\n|\0|é")
              .split("\\|", -1));

  private static final GeneratorValidator STRIP =
      GeneratorValidator.of((HPolyhedron) CddFile.parse(CddFileTest.STRIP));

  @Property(seed = "1", tries = 3000)
  void aCddFileConvertsOrIsRefused(@ForAll Random random) {
    try {
      Polyhedron read = CddFile.parse(damage(CddFileTest.STRIP, random));
      assertThat(read.convert(ConversionOptions.defaults()).polyhedron()).isPresent();
    } catch (InputException refusal) {
      assertIsPlain(refusal);
    }
  }

  @Property(seed = "2", tries = 1500)
  void aTableIsJudgedOrRefused(@ForAll Random random) throws IOException {
    Path file = Files.createTempFile("damaged", ".csv");
    try {
      Files.writeString(
          file, damage("kind , x , y\n1 , 0.5 , 1/3\n1 , -20 , 0.3333333333\n", random));
      assertThat(STRIP.validate(GeneratorFile.read(file, 2, warning -> {})).worstAngle())
          .isBetween(0.0, Math.PI);
    } catch (InputException refusal) {
      assertIsPlain(refusal);
    } finally {
      Files.delete(file);
    }
  }

  private static void assertIsPlain(InputException refusal) {
    assertThat(refusal.reason()).isNotBlank().doesNotContain("\n", "Exception");
  }

  private static String damage(String text, Random random) {
    List<String> words = new ArrayList<>(List.of(text.replace("\n", " \n ").split(" ", -1)));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int place = random.nextInt(words.size());
      switch (random.nextInt(4)) {
        case 0 -> words.remove(place);
        case 1 -> words.add(place, words.get(random.nextInt(words.size())));
        default -> words.set(place, WORDS.get(random.nextInt(WORDS.size())));
      }
    }
    return String.join(" ", words);
  }
}
