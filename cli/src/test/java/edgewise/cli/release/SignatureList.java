package edgewise.cli.release;

import static java.util.stream.Collectors.toSet;

import edgewise.cli.CommandSignatures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The lines "subject: fact" that a release promises, and the program that writes them. */
record SignatureList(List<String> lines) {
  static final String API = "api.txt";
  static final String COMMANDS = "commands.txt";

  private static final String HEADER = "# edgewise-signatures 1";

  /** Takes a release's jar, which must be on the class path, and the folder for its two lists. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[1]));
    try (ZipFile jar = new ZipFile(args[0])) {
      List<String> lines =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("edgewise/") && name.endsWith(".class"))
              .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
              .flatMap(
                  name -> ApiSignatures.of(name, SignatureList.class.getClassLoader()).stream())
              .sorted()
              .toList();
      new SignatureList(lines).write(folder.resolve(API));
    }
    new SignatureList(List.copyOf(CommandSignatures.ofProduct())).write(folder.resolve(COMMANDS));
  }

  static SignatureList read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.size() < 2 || !lines.get(0).equals(HEADER)) {
      throw new IOException(file + ":1: expected '" + HEADER + "' and then signatures");
    }
    return new SignatureList(lines.subList(1, lines.size()));
  }

  /** Returns the lines that no longer hold for the classes of this loader. */
  List<String> brokenBy(ClassLoader loader) {
    return missingFrom(
        lines.stream()
            .map(line -> line.substring(0, line.indexOf(':')))
            .distinct()
            .flatMap(name -> ApiSignatures.of(name, loader).stream())
            .collect(toSet()));
  }

  List<String> missingFrom(Set<String> current) {
    return lines.stream().filter(line -> !current.contains(line)).toList();
  }

  /** Refuses to replace a list, since a release's promises do not change. */
  private void write(Path file) throws IOException {
    Files.writeString(
        file, HEADER + "\n" + String.join("\n", lines) + "\n", StandardOpenOption.CREATE_NEW);
  }
}
