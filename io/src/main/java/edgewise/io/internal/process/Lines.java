package edgewise.io.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Splits a program's output into its lines that are not blank, in constant memory. Lines that were
 * read together are delivered together.
 */
final class Lines {
  private static final int MAX_LINE_BYTES = 4096;
  private static final int CHUNK_BYTES = 8192;

  private final Consumer<List<String>> reader;
  private final byte[] line;
  private int length;
  private boolean cut;

  Lines(Consumer<List<String>> reader, int extraBytes) {
    line = new byte[MAX_LINE_BYTES + extraBytes];
    this.reader = reader;
  }

  /** Reads a stream to its end. */
  void pump(InputStream stream) {
    byte[] chunk = new byte[CHUNK_BYTES];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        feed(chunk, count);
      }
    } catch (IOException e) {
      // The pipe of a killed process may break instead of ending; either way the output is over.
    }
    flush();
  }

  /** Delivers a last line that has no end. */
  void flush() {
    feed(new byte[] {'\n'}, 1);
  }

  private synchronized void feed(byte[] chunk, int count) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (chunk[i] == '\n' || chunk[i] == '\r') {
        endLine(lines);
      } else if (length < line.length) {
        line[length++] = chunk[i];
      } else {
        cut = true;
      }
    }
    if (!lines.isEmpty()) {
      reader.accept(lines);
    }
  }

  private void endLine(List<String> lines) {
    String text = new String(line, 0, length, UTF_8).stripTrailing();
    if (cut || !text.isEmpty()) {
      lines.add(cut ? text + " [...]" : text);
    }
    length = 0;
    cut = false;
  }
}
