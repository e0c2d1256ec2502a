package edgewise.checker;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.checker.internal.exact.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Works on a certificate that no solver wrote: three iterations on (x - 3/2)^2 over [0, 3]. */
class CheckerTest {
  private static final String SOUND =
      """
      {"format":"edgewise-certificate","version":1,"records":[
      {"type":"variable","name":"x","min":"0","max":"3"},
      {"type":"search","arithmetic":"exact","method":"gps","sense":"minimize",\
      "scales":["1"],"initial_step":"1","contraction":"2/3","max_power":1,"nested_radius":"1/100",\
      "step_tolerance":"1","reach":"2"},
      {"type":"bounded","weights":{"0":"1","1":"1"}},
      {"type":"lattice","scaling":"power-of-two","subdivision":0,"free_columns":[0]},
      {"type":"basis","vector":["1"]},
      {"type":"start","x":["0"],"value":"9/4"},
      {"type":"cone","number":0,"sides":[0]},
      {"type":"ray","vector":["1"]},
      {"type":"trial","x":["1"],"value":"1/4"},
      {"type":"iteration","step":"1","poll":"generators","cones":[0],\
      "decrease":"0","success":true,"x":["1"]},
      {"type":"cone","number":1,"sides":[]},
      {"type":"line","vector":["1"]},
      {"type":"return","vector":["-1"]},
      {"type":"trial","x":["2"],"value":"1/4"},
      {"type":"trial","x":["0"],"value":"9/4"},
      {"type":"iteration","step":"1","poll":"generators","cones":[1],\
      "decrease":"0","success":false},
      {"type":"trial","x":["5/3"],"value":"1/36"},
      {"type":"trial","x":["1/3"],"value":"49/36"},
      {"type":"iteration","step":"2/3","poll":"generators","cones":[1],\
      "decrease":"0","success":true,"x":["5/3"]},
      {"type":"result","status":"budget","x":["5/3"],"value":"1/36"}
      ],"sha256":\
      "4fb0731c9048cb3e28b0f99ab1afbf631907edf71de01042163e1ddd384f4ca2"}
      """;

  @Test
  void versionOneStaysReadable() {
    Verification verification = verify(SOUND);
    assertThat(verification.findings())
        .hasSize(18)
        .extracting(Finding::verdict)
        .containsOnly(Verdict.HOLDS);
    assertThat(verification.lattices())
        .containsExactly(new Verification.Lattice(List.of("0"), List.of("1"), "1/3", "1 * 3^-1"));
  }

  @Test
  void layoutLineEndsAndEncodingDoNotCountAsDamage() {
    assertThat(verify("\uFEFF" + SOUND.replace(",\"", ",\n  \"").replace("\n", "\r\n")).verified())
        .isTrue();
    assertThat(verify(SOUND.getBytes(UTF_16)).verified()).isTrue();
  }

  @Test
  void aChangedDigitBreaksTheDigestAndVoidsWhatHeld() {
    Verification verification = verify(SOUND.replace("49/36", "48/36"));
    assertThat(verification.findings(Verdict.FAILS))
        .singleElement()
        .matches(finding -> finding.claim() == Claim.INTACT && finding.reason().contains("digest"));
    assertThat(verification.findings(Verdict.HOLDS)).isEmpty();
  }

  @Test
  void aFileCutAnywhereAfterItsHeaderIsNotIntact() {
    for (int end = SOUND.indexOf("\"records"); end < SOUND.strip().length(); end++) {
      Verification verification = verify(SOUND.substring(0, end));
      assertThat(verification.findings(Verdict.FAILS))
          .as("cut at %d", end)
          .extracting(Finding::claim)
          .containsExactly(Claim.INTACT);
    }
  }

  @Test
  void textAfterTheDocumentIsDamage() {
    assertThat(verify(SOUND + SOUND).verified()).isFalse();
  }

  @Test
  void otherFilesAndLaterVersionsAreRefused() {
    isRefused("", 1, "not an Edgewise certificate");
    isRefused("{\"status\": \"converged\"}", 1, "not an Edgewise certificate");
    isRefused("[objective]\nminimize = \"x\"", 1, "not an Edgewise certificate");
    isRefused(SOUND.replace("\"version\":1", "\"version\":3"), 1, "only versions 1 and 2");
  }

  @Test
  void aMalformedRecordIsRefusedWithItsLine() {
    isRefused(SOUND.replace("49/36", "49/0"), 19, "\"49/0\" where a fraction");
    isRefused(SOUND.replace("\"cones\":[0]", "\"cones\":[1]"), 11, "below 1");
    isRefused(SOUND.replace("[\"1/3\"]", "[\"1/3\",\"1\"]"), 19, "vector of length 1");
    isRefused(SOUND.replace("\"max\":\"3\"", "\"min\":\"3\""), 2, "same key twice");
    isRefused(SOUND.replace("\"return\"", "\"retour\""), 14, "retour");
  }

  @Test
  void whatIsPastALimitIsRefused() {
    isRefused(SOUND.replace("\"49/36\"", "[".repeat(200_000)), 19, "nested too deeply");
    isRefused(SOUND.replace("49/36", "9".repeat(1_000_000)), 19, "too long");
    isRefused(SOUND.replace("49/36", "1.0e999999999"), 19, "finite double");
    isRefused(SOUND.replace("\"subdivision\":0", "\"subdivision\":2000000000"), 5, "below 4097");
    isRefused(
        SOUND.replace("\"sides\":[]", "\"sides\":[" + "0,".repeat(Limits.RECORD_TOKENS) + "0]"),
        12,
        "tokens");
  }

  @Property(seed = "4", tries = 2000)
  void damagedBytesAreRefusedOrFailOrMeanTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = SOUND.getBytes(UTF_8);
    IntStream.rangeClosed(0, random.nextInt(3))
        .forEach(
            k ->
                bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean()
                        ? (byte) random.nextInt()
                        : bytes[random.nextInt(bytes.length)]);
    try {
      if (verify(bytes).verified()) {
        assertThat(new String(bytes, UTF_8)).isEqualToIgnoringWhitespace(SOUND);
      }
    } catch (CertificateException e) {
      assertThat(e.line()).isPositive();
    }
  }

  private static void isRefused(String text, int line, String reason) {
    assertThatThrownBy(() -> verify(text))
        .isInstanceOf(CertificateException.class)
        .hasMessageStartingWith("line " + line + ": ")
        .hasMessageContaining(reason);
  }

  private static Verification verify(String text) {
    return verify(text.getBytes(UTF_8));
  }

  private static Verification verify(byte[] bytes) {
    try {
      return Checker.verify(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
