package edgewise.io.internal.process;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders of the PATH variable. */
public final class SearchPath {
  private SearchPath() {}

  /** Returns the first program of that name. */
  public static Optional<Path> find(String name) {
    String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(folders.split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> spellings(name).map(spelling -> new File(folder, spelling)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  private static Stream<String> spellings(String name) {
    boolean isWindows = File.separatorChar == '\\';
    return isWindows ? Stream.of(name + ".exe", name) : Stream.of(name);
  }
}
