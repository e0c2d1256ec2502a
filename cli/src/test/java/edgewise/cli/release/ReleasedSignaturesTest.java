package edgewise.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.CommandSignatures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release offered to Java code and to scripts is still there. See docs/compatibility.md. */
class ReleasedSignaturesTest {
  static List<Path> apis() throws IOException {
    return Releases.files(SignatureList.API);
  }

  static List<Path> commands() throws IOException {
    return Releases.files(SignatureList.COMMANDS);
  }

  @ParameterizedTest
  @MethodSource("apis")
  void theJavaApiStillHolds(Path list) throws IOException {
    assertNone(SignatureList.read(list).brokenBy(getClass().getClassLoader()), list);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theCommandsAndFlagsStillHold(Path list) throws IOException {
    assertNone(SignatureList.read(list).missingFrom(CommandSignatures.ofProduct()), list);
  }

  private static void assertNone(List<String> broken, Path list) {
    assertThat(broken)
        .withFailMessage("These lines of %s no longer hold:%n%s", list, String.join("\n", broken))
        .isEmpty();
  }
}
