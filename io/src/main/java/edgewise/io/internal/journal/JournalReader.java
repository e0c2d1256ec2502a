package edgewise.io.internal.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edgewise.io.error.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a journal in one pass. Its last line may be cut short, as a kill leaves it. */
public final class JournalReader {
  private static final int MAX_LINE_MEGABYTES = 16;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final byte[] MAGIC = Records.MAGIC.getBytes(US_ASCII);
  private static final List<byte[]> KNOWN =
      IntStream.rangeClosed(1, Records.NEWEST_VERSION)
          .mapToObj(version -> (Records.MAGIC + version + ",").getBytes(US_ASCII))
          .toList();
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final Path name;
  private final List<Line> lines = new ArrayList<>();
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private @Nullable Header header;
  private int lineNumber = 1;
  private long position;
  private long intactBytes;
  private boolean lacksNewline;

  /**
   * What a journal holds.
   *
   * @param header its last header, unless it has none yet
   * @param lines its other lines, oldest first
   * @param intactBytes its length without a torn last line
   * @param lacksNewline whether the last intact line has no end
   */
  public record Contents(
      Optional<Header> header, List<Line> lines, long intactBytes, boolean lacksNewline) {
    /** Returns its evaluations, oldest first. */
    public List<Stored> entries() {
      return lines.stream().filter(Stored.class::isInstance).map(Stored.class::cast).toList();
    }
  }

  private JournalReader(Path name) {
    this.name = name;
  }

  /** Reads a file that was just opened. */
  public static Contents read(LockedFile file) throws IOException {
    JournalReader reader = new JournalReader(file.name());
    byte[] chunk = new byte[CHUNK_BYTES];
    for (int count = file.read(chunk); count >= 0; count = file.read(chunk)) {
      reader.feed(chunk, count);
    }
    reader.endLine(false);
    return new Contents(
        Optional.ofNullable(reader.header), reader.lines, reader.intactBytes, reader.lacksNewline);
  }

  private void feed(byte[] chunk, int count) {
    int start = 0;
    for (int i = 0; i < count; i++) {
      if (chunk[i] == '\n') {
        pending.write(chunk, start, i - start);
        endLine(true);
        start = i + 1;
      }
    }
    pending.write(chunk, start, count - start);
    if (pending.size() > MAX_LINE_MEGABYTES << 20) {
      throw header == null
          ? notAJournal()
          : new InputException(name, lineNumber, "longer than " + MAX_LINE_MEGABYTES + " MB");
    }
  }

  private void endLine(boolean hasNewline) {
    position += pending.size() + (hasNewline ? 1 : 0);
    byte[] line = withoutEditorsMarks(pending.toByteArray());
    pending.reset();
    if (line.length > 0) {
      accept(line, hasNewline);
    }
    lineNumber++;
  }

  private void accept(byte[] line, boolean hasNewline) {
    boolean isIntact = Records.isIntact(line);
    if (header == null) {
      requireHeader(line, isIntact || !hasNewline);
    }
    if (isIntact) {
      parse(line);
      intactBytes = position;
      lacksNewline = !hasNewline;
    } else if (hasNewline || Records.isSealed(line)) {
      // No kill leaves this: the line was written whole, and may be the only copy of a result.
      throw damaged(lineNumber);
    }
  }

  /** Guards any other file that was named by mistake from being cut as a torn journal. */
  private void requireHeader(byte[] line, boolean isIntactOrTorn) {
    boolean beginsWell =
        isKnownHeader(line) || KNOWN.stream().anyMatch(known -> startsWith(known, line));
    if (!beginsWell || !isIntactOrTorn) {
      throw startsWith(line, MAGIC) && !isKnownHeader(line) ? tooNew() : notAJournal();
    }
  }

  private void parse(byte[] line) {
    try {
      if (isKnownHeader(line)) {
        Header next = Records.header(line);
        if (!lines.isEmpty()) {
          requireSize(next.variables().size(), next.width());
        }
        header = next;
      } else if (startsWith(line, MAGIC)) {
        throw tooNew();
      } else {
        Line entry = Records.entry(line);
        requireSize(entry.point().size(), entry instanceof Stored told ? told.outputs().size() : 0);
        lines.add(entry);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(lineNumber);
    }
  }

  private static boolean isKnownHeader(byte[] line) {
    return KNOWN.stream().anyMatch(known -> startsWith(line, known));
  }

  /** A failure has no outputs. */
  private void requireSize(int variables, int outputs) {
    if (header == null
        || variables != header.variables().size()
        || (outputs > 0 && outputs != header.width())) {
      throw damaged(lineNumber);
    }
  }

  private InputException damaged(int line) {
    return new InputException(
        name, line, "this record is damaged; delete the line, and the others can be used");
  }

  private InputException tooNew() {
    return new InputException(name, lineNumber, "a newer version of Edgewise wrote this journal");
  }

  private InputException notAJournal() {
    return new InputException(
        name, lineNumber, "this is not the header of a journal; the file was left as it is");
  }

  private static byte[] withoutEditorsMarks(byte[] line) {
    int from = startsWith(line, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    int to = line.length;
    while (to > from && Character.isWhitespace(line[to - 1])) {
      to--;
    }
    return to - from == line.length ? line : Arrays.copyOfRange(line, from, to);
  }

  private static boolean startsWith(byte[] line, byte[] prefix) {
    return line.length >= prefix.length
        && Arrays.equals(line, 0, prefix.length, prefix, 0, prefix.length);
  }
}
