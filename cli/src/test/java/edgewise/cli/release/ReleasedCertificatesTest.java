package edgewise.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedCertificatesTest {
  static List<Path> claims() throws IOException {
    return Releases.files(".holds");
  }

  /** A certificate is verified when nothing fails, so the claims that held are compared too. */
  @ParameterizedTest
  @MethodSource("claims")
  void everyClaimThatHeldStillHolds(Path claims) throws IOException {
    JsonNode verdict =
        Run.of("verify", Releases.companion(claims, ".json"), "--json").exits(0).json();
    assertThat(verdict.get("verified").asBoolean()).isTrue();
    assertThat(verdict.get("findings"))
        .filteredOn(finding -> finding.get("verdict").asText().equals("holds"))
        .extracting(finding -> finding.get("claim").asText())
        .containsAll(Files.readAllLines(claims));
  }
}
