package edgewise.io.internal.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A second reading end of a child's stdin, which is never read: it shows what the child left. */
final class InputGauge {
  private final InputStream pipe;

  private InputGauge(InputStream pipe) {
    this.pipe = pipe;
  }

  /** Attaches to a living child, on a system that lists open files under /proc as Linux does. */
  static Optional<InputGauge> attach(Process child) {
    Path stdin = Path.of("/proc/" + child.pid() + "/fd/0");
    try {
      return child.isAlive() && Files.readSymbolicLink(stdin).toString().startsWith("pipe:")
          ? Optional.of(new InputGauge(new FileInputStream(stdin.toFile())))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  boolean showsUnreadInput() {
    try {
      return pipe.available() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  void close() {
    try {
      pipe.close();
    } catch (IOException e) {
      // Nothing was read from it, so nothing is lost.
    }
  }
}
