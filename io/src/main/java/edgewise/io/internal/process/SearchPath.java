package edgewise.io.internal.process;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs as the system's shell does. */
public final class SearchPath {
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';
  // What Windows can start without an interpreter's name, in the order of its own search.
  private static final List<String> WINDOWS_EXTENSIONS = List.of(".com", ".exe", ".bat", ".cmd");

  private SearchPath() {}

  /** Returns the first program of that name in the folders of the PATH variable. */
  public static Optional<Path> find(String name) {
    String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(folders.split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> spellings(name).stream().map(spelling -> new File(folder, spelling)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** Returns the names that a program's file may have on this system, in the order to try them. */
  public static List<String> spellings(String name) {
    return spellings(name, IS_WINDOWS);
  }

  /** On Windows the bare name comes last, since it is often a script for another system. */
  static List<String> spellings(String name, boolean isWindows) {
    if (!isWindows
        || WINDOWS_EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
      return List.of(name);
    }
    return Stream.concat(WINDOWS_EXTENSIONS.stream().map(name::concat), Stream.of(name)).toList();
  }
}
