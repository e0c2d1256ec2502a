package edgewise.cli.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.Checker;
import edgewise.checker.Claim;
import edgewise.checker.Verdict;
import edgewise.cli.Run;
import edgewise.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionCertificatesTest {
  private static final String PYRAMID =
      "begin\n5 4 integer\n1 1 0 -1\n1 -1 0 -1\n1 0 1 -1\n1 0 -1 -1\n0 0 0 1\nend";

  @TempDir private Path folder;

  /** A polytope, a cone, a halfplane, an empty set, the origin, and the whole space. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        PYRAMID,
        "begin\n2 3 integer\n0 1 0\n0 1 3\nend",
        "begin\n1 3 real\n0.1 -1 2\nend",
        "begin\n3 3 integer\n-1 1 0\n0 -1 0\n0 0 1\nend",
        "linearity 1 1\nbegin\n1 2 integer\n0 1\nend",
        "begin\n0 3 integer\nend"
      })
  void bothDirectionsVerify(String inequalities) throws IOException {
    String generators = convert(inequalities).exits(0).out();
    assertAllHolds();
    convert(generators).exits(0);
    assertAllHolds();
  }

  @Test
  void aMissingVertexFails() throws IOException {
    Forgery forgery = forge(PYRAMID);
    forgery.removeFirst("ray");
    assertThat(forgery.failsOnly(Claim.COMPLETE_GENERATORS).reason()).contains("lacks 1 of its 5");
  }

  @Test
  void aVertexOutsideFails() throws IOException {
    Forgery forgery = forge(PYRAMID);
    Forgery.change(forgery.first("ray").get("vector"), "3", height -> Rational.of(-1));
    assertThat(forgery.fails(Claim.FEASIBLE_GENERATORS).reason()).contains("ray 1");
  }

  @Test
  void aMissingFacetFails() throws IOException {
    Forgery forgery = forge(convert(PYRAMID).out());
    forgery.removeFirst("inequality");
    assertThat(forgery.failsOnly(Claim.COMPLETE_GENERATORS).reason()).contains("lacks 1");
  }

  @Test
  void aPointUnderLinearityIsRefused() throws IOException {
    convert("V-representation\nlinearity 1 1\nbegin\n2 2 integer\n1 1\n1 2\nend")
        .isRefused("point under linearity");
    assertThat(certificate()).doesNotExist();
  }

  private void assertAllHolds() throws IOException {
    assertThat(Checker.verify(certificate()).findings())
        .hasSize(3)
        .allMatch(finding -> finding.verdict() == Verdict.HOLDS);
  }

  private Forgery forge(String text) throws IOException {
    convert(text).exits(0);
    return new Forgery(certificate());
  }

  private Run convert(String text) throws IOException {
    return Run.of(
        "convert",
        Files.writeString(folder.resolve("a.ine"), text),
        "--certificate",
        certificate());
  }

  private Path certificate() {
    return folder.resolve("certificate.json");
  }
}
