package edgewise.cli.common;

import edgewise.io.error.InputException;
import edgewise.io.internal.Replacement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A slip of the hand must not destroy a simulator or a journal, so an output replaces only an
 * earlier one of its own kind.
 */
public final class Overwriting {
  // Each kind's mark stands within this many bytes of its start.
  private static final int HEAD = 200;

  private Overwriting() {}

  /** Returns the file of the flag that is named for a kind, unless it holds something else. */
  public static Path allowed(Path file, String kind, String mark) {
    if (Files.isRegularFile(file)) {
      String head = head(file);
      if (!head.isBlank() && !head.contains(mark)) {
        throw new InputException(
            file, "this is not a %s, so --%s will not replace it".formatted(kind, kind));
      }
      if (!head.isEmpty()) {
        requireReplaceable(file);
      }
    }
    return file;
  }

  /** The new file is written beside the old one, so the folder must allow that. */
  private static void requireReplaceable(Path file) {
    try {
      Replacement.of(file).close();
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }
}
