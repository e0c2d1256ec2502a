package edgewise.io.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * A file that cannot be used: it is missing, malformed, cut short or past a limit. The message is
 * meant for the user, and reads {@code blend.toml, line 12: the reason}.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String reason;

  /** Refuses a file as a whole. */
  public InputException(Path file, String reason) {
    this(file, 0, reason);
  }

  /** Refuses a line, counted from 1; 0 stands for the whole file. */
  public InputException(Path file, int line, String reason) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + reason);
    this.file = file.toString();
    this.line = line;
    this.reason = reason;
  }

  /** Says in plain words why a file could not be read or written. */
  public InputException(Path file, IOException failure) {
    this(file, explain(file, failure));
    initCause(failure);
  }

  /** Returns the file, as the caller named it. */
  public Path file() {
    return Path.of(file);
  }

  /** Returns the line at fault, counted from 1, unless the fault is the whole file's. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** Returns the message without the file and line. */
  public String reason() {
    return reason;
  }

  private static String explain(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (Files.isDirectory(file)) {
      return "this is a folder, not a file";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }
}
