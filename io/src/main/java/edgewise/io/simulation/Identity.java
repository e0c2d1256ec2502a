package edgewise.io.simulation;

import edgewise.io.internal.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What a command's values depend on. Its folder, timeout and launcher are free to change. */
final class Identity {
  private Identity() {}

  static Map<String, String> of(Command command) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("command", String.join("\0", command.words()));
    parts.put("version", command.version());
    if (command.isNative() && command.protocol() == Protocol.NOMAD) {
      parts.put("reading", "first numbers");
    }
    Scripts scripts = new Scripts(command);
    for (int k = 0; k < command.words().size(); k++) {
      Optional<Path> script = scripts.named(k);
      if (script.isPresent()) {
        parts.put("file " + command.words().get(k), Digests.of(script.get()));
      }
    }
    if (command.workdir().isPresent()) {
      parts.put("workdir", listing(new Workspace(command).template()));
    }
    return parts;
  }

  /** Links count by name alone: they are how a template shares what is large or changes. */
  private static String listing(Path template) throws IOException {
    StringBuilder listing = new StringBuilder();
    for (Path path : Workspace.contents(template)) {
      listing.append(template.relativize(path)).append('\0');
      if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        listing.append(Digests.of(path));
      }
    }
    return listing.toString();
  }
}
