package edgewise.cli.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that earlier releases wrote, in a folder for each release. */
final class Releases {
  private static final Path ROOT = Path.of("src", "test", "resources", "releases");

  private Releases() {}

  /** Returns the files of all releases whose names end so. */
  static List<Path> files(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Returns the file beside this one that has the same name and another extension. */
  static Path companion(Path file, String extension) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.\\w+$", extension));
  }
}
