package edgewise.io.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A protocol's files, arguments and text, for the process that begins with one evaluation. */
record Dialect(Protocol protocol, int number, Path files) {
  private static final int MAX_OUTPUT_FILE_BYTES = 1 << 16;

  /** Tells whether the point goes into a file instead of stdin. */
  boolean usesFiles() {
    return protocol == Protocol.NOMAD || protocol == Protocol.HOPSPACK;
  }

  /** Returns the arguments that follow the user's. */
  List<String> arguments() {
    return switch (protocol) {
      case ONCE, STREAM -> List.of();
      case NOMAD -> List.of(input().toString());
      case HOPSPACK -> List.of(input().toString(), output().toString(), "" + number, "F");
    };
  }

  /** Returns the lines that state a point, with the digits that give back the same doubles. */
  List<String> question(Point point) {
    if (protocol == Protocol.HOPSPACK) {
      List<String> lines = new ArrayList<>(List.of("F", "" + point.size()));
      for (int j = 0; j < point.size(); j++) {
        lines.add(
            point.isStepped(j) ? point.text(j) : String.format(Locale.ROOT, "%.17e", point.get(j)));
      }
      return lines;
    }
    StringJoiner line = new StringJoiner(" ");
    for (int j = 0; j < point.size(); j++) {
      line.add(point.text(j).replace('E', 'e'));
    }
    return List.of(line.toString());
  }

  Path input() {
    return files.resolve(
        protocol == Protocol.NOMAD ? "nomadtmp." + number : "input." + number + "_F");
  }

  /** Returns the lines of the output file that are not blank; none if there is no such file. */
  List<String> readOutput() throws IOException {
    if (!usesFiles() || !Files.isRegularFile(output())) {
      return List.of();
    }
    try (InputStream stream = Files.newInputStream(output())) {
      // NOMAD's value is on the last line, so a long file loses its start, and the line cut there.
      long skipped =
          protocol == Protocol.NOMAD
              ? Math.max(0, Files.size(output()) - MAX_OUTPUT_FILE_BYTES)
              : 0;
      stream.skipNBytes(skipped);
      String text = new String(stream.readNBytes(MAX_OUTPUT_FILE_BYTES), UTF_8);
      return text.lines().skip(skipped > 0 ? 1 : 0).filter(line -> !line.isBlank()).toList();
    }
  }

  /** Reads the value of a program that has exited with status 0. */
  Outcome understand(List<String> stdout, List<String> outputFile) {
    return switch (protocol) {
      case ONCE -> Answers.last(stdout);
      case STREAM -> new Outcome.Failure("the program exited without an answer");
      case NOMAD -> Answers.nomad(outputFile.isEmpty() ? stdout : outputFile);
      case HOPSPACK -> Answers.hopspack(outputFile);
    };
  }

  private Path output() {
    return files.resolve(
        protocol == Protocol.NOMAD ? "nomadtmp." + number + ".output" : "output." + number + "_F");
  }
}
