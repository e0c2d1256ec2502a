package edgewise.io.simulation;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import edgewise.problem.RunAbortedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The folders that belong to single evaluations. */
final class Workspace {
  private static final String ROOT = "edgewise-work";

  private final Command command;
  private final Path root;
  private CompletableFuture<Void> deletions = CompletableFuture.allOf();

  Workspace(Command command) {
    this.command = command;
    root = command.folder().resolve(ROOT);
  }

  /** Makes a folder for an evaluation, if it needs one: a copy of the template, or an empty one. */
  Optional<Path> create(int number) throws IOException {
    if (command.workdir().isPresent()) {
      return Optional.of(copy(template(), number));
    }
    Protocol protocol = command.protocol();
    if (protocol != Protocol.NOMAD && (protocol != Protocol.HOPSPACK || command.isNative())) {
      return Optional.empty();
    }
    // A launcher's machines share the problem's folder, but not the temporary one.
    return Optional.of(
        command.launcher().isEmpty() ? Files.createTempDirectory("edgewise-") : claim(number));
  }

  /** Returns the template's real path. */
  Path template() throws IOException {
    Path template = command.workdir().orElseThrow();
    if (!Files.isDirectory(template)) {
      throw new RunAbortedException("the workdir " + template + " is not a folder");
    }
    if (command.folder().toRealPath().startsWith(template.toRealPath())) {
      throw new RunAbortedException(
          "the workdir " + template + " would hold its own copies; use a subfolder");
    }
    return template.toRealPath();
  }

  /** Lists a folder and all below it, parents first, without following links. */
  static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Deletes a folder of {@link #create}'s on another thread, so that its value is stored first. */
  synchronized void discard(Path folder) {
    deletions =
        deletions.thenRunAsync(
            () -> delete(folder), work -> new Thread(work, "edgewise-cleaner").start());
  }

  /** Waits for the deletions, and removes the folders' common parent unless some are kept. */
  synchronized void tidy() {
    deletions.join();
    if (Files.isDirectory(root, NOFOLLOW_LINKS)) {
      root.toFile().delete();
    }
  }

  /** Deletes as much as it can: litter must not end a run. */
  private static void delete(Path folder) {
    try {
      contents(folder).stream()
          .sorted(Comparator.reverseOrder())
          .forEach(path -> path.toFile().delete());
    } catch (IOException e) {
      // The program made a part unreadable, or removed the folder itself.
    }
  }

  /** Never reuses a folder: it may be another run's, or be kept for the user. */
  private Path claim(int number) throws IOException {
    for (int attempt = 1; ; attempt++) {
      if (!Files.isDirectory(root)) {
        Files.createDirectories(root);
      }
      try {
        return Files.createDirectory(root.resolve(number + (attempt == 1 ? "" : "." + attempt)));
      } catch (FileAlreadyExistsException | NoSuchFileException e) {
        // The name is taken, or another run has just tidied up.
      }
    }
  }

  private Path copy(Path template, int number) throws IOException {
    Path folder = claim(number);
    try {
      for (Path source : contents(template)) {
        Path target = folder.resolve(template.relativize(source));
        if (Files.isSymbolicLink(source)) {
          Files.createSymbolicLink(target, linkInCopy(template, source));
        } else if (Files.isDirectory(source)) {
          Files.createDirectories(target);
        } else {
          Files.copy(source, target, COPY_ATTRIBUTES);
        }
      }
    } catch (IOException e) {
      delete(folder);
      throw e;
    }
    return folder;
  }

  /** A link within the template stays within the copy; one that leaves it keeps its target. */
  private static Path linkInCopy(Path template, Path link) throws IOException {
    Path target = link.resolveSibling(Files.readSymbolicLink(link)).normalize();
    Path parent = link.resolveSibling(".").normalize();
    return target.startsWith(template) ? Path.of(".").resolve(parent.relativize(target)) : target;
  }
}
