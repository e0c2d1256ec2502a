package edgewise.io.internal.problem;

import edgewise.io.internal.Durations;
import edgewise.io.internal.Hints;
import edgewise.io.simulation.Command;
import edgewise.io.simulation.Protocol;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the keys of [objective] that describe a program. */
final class CommandKeys {
  static final List<String> ALL =
      List.of(
          "command",
          "protocol",
          "workdir",
          "version",
          "timeout",
          "native",
          "input-prefix",
          "output-prefix");

  private CommandKeys() {}

  static Command read(Table section, List<String> outputs) {
    Entry entry = section.get("command").orElseThrow();
    List<String> words = entry.elements().stream().map(Entry::verbatim).toList();
    if (words.isEmpty()
        || words.get(0).isBlank()
        || (!entry.isList() && words.get(0).contains(" "))) {
      throw entry.error("expected a list of words, such as [\"python3\", \"simulate.py\"]");
    }
    Command.Builder command = Command.builder(words).folder(entry.folder()).outputs(outputs);
    section.get("protocol").ifPresent(e -> command.protocol(e.choice(Protocol.class)));
    section.get("workdir").ifPresent(e -> command.workdir(workdir(e)));
    section.get("version").ifPresent(e -> command.version(e.text()));
    section.get("timeout").ifPresent(e -> command.timeout(timeout(e)));
    Protocol protocol = command.build().protocol();
    only(section, "native", protocol, Protocol.NOMAD, Protocol.HOPSPACK)
        .ifPresent(e -> command.nativeProtocol(e.truth()));
    only(section, "input-prefix", protocol, Protocol.HOPSPACK)
        .ifPresent(e -> command.inputPrefix(e.verbatim()));
    only(section, "output-prefix", protocol, Protocol.HOPSPACK)
        .ifPresent(e -> command.outputPrefix(e.verbatim()));
    try {
      return command.build();
    } catch (IllegalArgumentException e) {
      throw section.error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns a key that has a meaning under some protocols only. */
  private static Optional<Entry> only(
      Table section, String key, Protocol chosen, Protocol... owners) {
    Optional<Entry> entry = section.get(key);
    if (entry.isPresent() && !List.of(owners).contains(chosen)) {
      String names = Stream.of(owners).map(Protocol::name).collect(Collectors.joining(" or "));
      throw entry.get().error("this key is for the protocol " + names.toLowerCase(Locale.ROOT));
    }
    return entry;
  }

  private static Path workdir(Entry entry) {
    if (!Files.isDirectory(entry.path())) {
      throw entry.error("there is no folder " + Hints.quote(entry.path().toString()));
    }
    return Path.of(entry.verbatim());
  }

  private static Duration timeout(Entry entry) {
    try {
      return Durations.parse(entry.text());
    } catch (IllegalArgumentException e) {
      throw entry.error(String.valueOf(e.getMessage()));
    }
  }
}
