package edgewise.io.simulation;

import edgewise.io.internal.Hints;
import edgewise.io.internal.process.SearchPath;
import edgewise.problem.RunAbortedException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the code that a command's words name. Other files among its arguments may be logs or
 * outputs, which change without changing the objective.
 */
final class Scripts {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?i).*\\.(py|sh|bash|zsh|csh|awk|pl|rb|js|lua|tcl|jl|r|m|jar|java|bat|cmd|ps1)");
  private static final Pattern INTERPRETER =
      Pattern.compile(
          "(.*[/\\\\])?((ba|da|k|z)?sh|python[\\d.]*|perl|ruby|node|julia|Rscript|octave)");

  private final Command command;

  Scripts(Command command) {
    this.command = command;
  }

  /** Returns the file that word k names, if it is the user's program or a script. */
  Optional<Path> named(int k) {
    String word = command.words().get(k);
    if (k == 0) {
      return onSearchPath(word).isPresent() ? Optional.empty() : locateProgram(word);
    }
    return locate(word).filter(file -> isSource(k) || (Files.isExecutable(file) && !isLog(file)));
  }

  /**
   * Returns the words to run in a folder, which may be a copy of the template.
   *
   * @throws RunAbortedException if the program is missing
   */
  List<String> wordsIn(Path folder) {
    List<String> words = new ArrayList<>(command.words());
    for (int k = 1; k < words.size() && command.workdir().isPresent(); k++) {
      int index = k;
      named(k).ifPresent(script -> words.set(index, seenFrom(folder, script).toString()));
    }
    Optional<Path> own = named(0);
    if (own.isPresent()) {
      words.set(0, seenFrom(folder, executable(own.get())).toString());
    } else if (command.launcher().isEmpty()) { // A launcher's machine has programs of its own.
      words.set(0, onSearchPath(words.get(0)).orElseThrow(() -> missing(words.get(0))).toString());
    }
    return words;
  }

  /** Returns the launcher's words, with the full path of its program. */
  List<String> launcher() {
    List<String> words = new ArrayList<>(command.launcher());
    String name = words.get(0);
    Path program =
        onSearchPath(name)
            .or(() -> locateProgram(name))
            .or(() -> file(Path.of("").toAbsolutePath(), name))
            .orElseThrow(() -> missing(name));
    words.set(0, executable(program).toString());
    return words;
  }

  private boolean isSource(int k) {
    List<String> words = command.words();
    int before = k - 1;
    while (before > 0 && words.get(before).startsWith("-")) {
      before--;
    }
    return SOURCE.matcher(words.get(k)).matches()
        || INTERPRETER.matcher(words.get(before)).matches();
  }

  /** Some file systems call every file executable. */
  private static boolean isLog(Path file) {
    return Stream.of(".log", ".txt", ".csv", ".out").anyMatch(file.toString()::endsWith);
  }

  private Optional<Path> locateProgram(String name) {
    return SearchPath.spellings(name).stream().flatMap(word -> locate(word).stream()).findFirst();
  }

  private Optional<Path> locate(String word) {
    return command
        .workdir()
        .flatMap(template -> file(template, word))
        .or(() -> file(command.folder(), word));
  }

  private Path seenFrom(Path folder, Path file) {
    return command
        .workdir()
        .map(Path::normalize)
        .filter(file.normalize()::startsWith)
        .map(template -> folder.resolve(template.relativize(file.normalize())))
        .orElse(file);
  }

  private RunAbortedException missing(String program) {
    String hint =
        program.contains(" ") ? "; no shell splits the command, so give each word apart" : "";
    return new RunAbortedException(
        "cannot run %s: there is no such program on the PATH or in %s%s"
            .formatted(Hints.quote(program), command.folder(), hint));
  }

  private static Path executable(Path program) {
    if (!Files.isExecutable(program)) {
      throw new RunAbortedException(
          "cannot run %s: it is not executable; use chmod +x, or name its interpreter first"
              .formatted(program));
    }
    return program;
  }

  private static Optional<Path> onSearchPath(String word) {
    return new File(word).getParent() == null ? SearchPath.find(word) : Optional.empty();
  }

  /** Unlike a Path, a File can be made of any text. */
  private static Optional<Path> file(Path folder, String word) {
    File file = new File(word).isAbsolute() ? new File(word) : new File(folder.toFile(), word);
    return file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
  }
}
