package edgewise.cli.solve;

import edgewise.cli.common.UsageException;
import edgewise.io.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;

/** Finds out before a long run, and not after it, that a file cannot or must not be written. */
final class OutputFiles {
  private OutputFiles() {}

  /** Checks every flag that names a file; all those of solve write theirs. */
  static void check(List<OptionSpec> flags, List<Path> inputs) {
    Map<Path, String> taken = new LinkedHashMap<>();
    inputs.forEach(input -> taken.put(input, "an input"));
    for (OptionSpec flag : flags) {
      if (flag.<Object>getValue() instanceof Path file) {
        requireWritable(file);
        taken.forEach(
            (other, role) -> {
              if (isSame(file, other)) {
                throw new UsageException(
                    flag.longestName() + " would overwrite " + other + ", which is " + role);
              }
            });
        taken.put(file, "the file of " + flag.longestName());
      }
    }
  }

  private static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file, "its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException(file, "permission denied");
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return (Files.exists(a) && Files.exists(b))
          ? Files.isRegularFile(a) && Files.isSameFile(a, b)
          : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw new InputException(a, e);
    }
  }
}
