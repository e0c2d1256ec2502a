package edgewise.io.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.error.InputException;
import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Cache.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Problem PROBLEM = problem("x", "y");
  private static final Rational THIRD = Rational.of(1, 3);
  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(2, Point.of(0.1, Double.MIN_VALUE), Outcome.of(-Double.MAX_VALUE)),
          new Entry(1, Point.of(1, 2), new Outcome.Failure("two\n\"lines\" \u2264")),
          new Entry(3, Point.of(List.of(THIRD, Rational.ONE)), Outcome.of(THIRD)));

  private Path file;

  @BeforeEach
  void write(@TempDir Path folder) {
    file = folder.resolve("run.journal");
    try (Journal journal = Journal.open(file, PROBLEM, "1")) {
      ENTRIES.forEach(journal::store);
    }
  }

  @Test
  void givesBackEveryBitOfWhatWasStored() {
    assertThat(read()).isEqualTo(ENTRIES);
  }

  @Test
  void cutAtAnyByteItKeepsTheWholeRecordsAndGoesOn() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      long lines = new String(whole, 0, length + 1, UTF_8).chars().filter(c -> c == '\n').count();
      try (Journal journal = Journal.open(file, PROBLEM, "1")) {
        assertThat(journal.entries()).hasSize((int) Math.max(0, lines - 1));
        ENTRIES.stream().skip(journal.entries().size()).forEach(journal::store);
      }
      assertThat(file).hasBinaryContent(whole);
    }
  }

  @Test
  void damageBeforeTheEndIsRefusedWithItsLineAndLeftAlone() throws IOException {
    String damaged = Files.readString(file).replace("[0.1,", "[0.7,");
    Files.writeString(file, damaged);
    assertThatThrownBy(this::read).hasMessageContainingAll("line 2", "damaged");
    assertThat(Files.readString(file)).isEqualTo(damaged);
  }

  @Test
  void survivesAnEditorThatAddsAMarkAndCarriageReturns() throws IOException {
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n") + "\r\n");
    assertThat(read()).isEqualTo(ENTRIES);
    assertThat(read()).isEqualTo(ENTRIES);
  }

  @Test
  void anotherKindOfFileIsLeftAlone() throws IOException {
    for (String text : List.of("notes", "[objective]\n", "{\"x\": 1}")) {
      Files.writeString(file, text);
      assertThatThrownBy(this::read).hasMessageContaining("not the header of a journal");
      assertThat(Files.readString(file)).isEqualTo(text);
    }
  }

  @Test
  void aNewerVersionIsRefused() throws IOException {
    Files.writeString(file, Files.readString(file).replace("\"version\":1,", "\"version\":12,"));
    assertThatThrownBy(this::read).hasMessageContaining("newer version");
  }

  @Test
  void aSecondWriterIsRefusedUntilTheFirstCloses() {
    Journal first = Journal.open(file, PROBLEM, "1");
    assertThatThrownBy(this::read).hasMessageContaining("another run");
    first.close();
    assertThat(read()).isEqualTo(ENTRIES);
  }

  @Test
  void anotherObjectiveIsRefusedUntilItIsTrustedOnce() {
    assertThatThrownBy(() -> Journal.open(file, PROBLEM, "2"))
        .hasMessageContaining("the version changed");
    Journal.open(file, PROBLEM, "2", Journal.Flag.TRUST).close();
    try (Journal journal = Journal.open(file, PROBLEM, "2")) {
      assertThat(journal.entries()).isEqualTo(ENTRIES);
    }
  }

  @Test
  void trustCoversRenamedVariablesButNotMovedOrAddedOnes() {
    assertThatThrownBy(() -> Journal.open(file, problem("y", "x"), "1", Journal.Flag.TRUST))
        .hasMessageContaining("'y' has moved");
    assertThatThrownBy(() -> Journal.open(file, problem("x", "y", "z"), "1", Journal.Flag.TRUST))
        .hasMessageContaining("has 2 variables");
    assertThatThrownBy(() -> Journal.open(file, problem("x", "z"), "1"))
        .hasMessageContaining("names changed");
    Journal.open(file, problem("x", "z"), "1", Journal.Flag.TRUST).close();
  }

  @Test
  void anInterruptedWorkerCanStillStore() {
    try (Journal journal = Journal.open(file, PROBLEM, "1")) {
      Thread.currentThread().interrupt();
      journal.store(ENTRIES.get(0));
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(read()).hasSize(ENTRIES.size() + 1);
  }

  @Test
  void randomDamageNeverYieldsAnEntryThatWasNotStored() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Files.write(file, damaged);
      try {
        assertThat(read()).isSubsetOf(ENTRIES);
      } catch (InputException refusal) {
        assertThat(file).hasBinaryContent(damaged);
      }
    }
  }

  @Test
  void nonsenseWithTheRightChecksumIsReadOrRefusedCleanly() throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<String> junk = List.of("", "[", "]", "{", "\"", ",", "-", "null", "1e999999999", "/0");
    Random random = new Random(2);
    for (int trial = 0; trial < 1000; trial++) {
      String line = lines.get(random.nextInt(lines.size()));
      StringBuilder body = new StringBuilder(line.substring(0, line.indexOf(",\"crc\"")));
      int at = random.nextInt(body.length());
      body.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
      CRC32 crc = new CRC32();
      crc.update(body.toString().getBytes(UTF_8));
      String sealed = "%s,\"crc\":\"%08x\"}".formatted(body, crc.getValue());
      Files.write(file, List.of(lines.get(0), sealed));
      try {
        assertThat(read()).allMatch(entry -> entry.number() > 0 && entry.point().size() == 2);
      } catch (InputException refusal) {
        assertThat(refusal.line()).hasValue(2);
      }
    }
  }

  private List<Entry> read() {
    try (Journal journal = Journal.open(file, PROBLEM, "1")) {
      return journal.entries();
    }
  }

  private static Problem problem(String... names) {
    Problem.Builder builder = Problem.builder().minimize(x -> x[0]);
    Arrays.stream(names).forEach(name -> builder.variable(name, 0, 1));
    return builder.build();
  }

  @Test
  void javaCodeNeedsAVersionLabel() {
    assertThatThrownBy(() -> Journal.open(Path.of("never.journal"), PROBLEM))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("version label");
  }
}
