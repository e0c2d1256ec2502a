package edgewise.io.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.problem.Outputs;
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
record Dialect(Protocol protocol, List<String> outputs, int number, Path files) {
  private static final int OUTPUT_FILE_BYTES = 1 << 16;
  private static final int BYTES_PER_OUTPUT = 64;

  /** Returns how much longer an answer may be than that of a single value. */
  int extraBytes() {
    return BYTES_PER_OUTPUT * outputs.size();
  }

  /** Tells whether a line of stdout is a stream's answer. */
  boolean isAnswer(String line) {
    return protocol == Protocol.STREAM
        && (outputs.isEmpty()
            ? Answers.number(line).isPresent()
            : new OutputLines(outputs).isAnswer(line));
  }

  /** Reads a stream's answer. */
  Outputs answer(String line) {
    return outputs.isEmpty()
        ? Outputs.of(Answers.last(List.of(line)))
        : new OutputLines(outputs).line(line);
  }

  /** Tells whether the point goes into a file instead of stdin. */
  boolean usesFiles() {
    return protocol == Protocol.NOMAD || protocol == Protocol.HOPSPACK;
  }

  /** Returns the arguments that follow the user's. */
  List<String> arguments() {
    return switch (protocol) {
      case ONCE, STREAM -> List.of();
      case NOMAD -> List.of(input().toString());
      case HOPSPACK -> List.of(input().toString(), output().toString(), "" + number, request());
    };
  }

  /** Returns the lines that state a point, with the digits that give back the same doubles. */
  List<String> question(Point point) {
    if (protocol == Protocol.HOPSPACK) {
      List<String> lines = new ArrayList<>(List.of(request(), "" + point.size()));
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
        protocol == Protocol.NOMAD ? "nomadtmp." + number : "input." + number + "_" + request());
  }

  /** Returns the lines of the output file that are not blank; none if there is no such file. */
  List<String> readOutput() throws IOException {
    if (!usesFiles() || !Files.isRegularFile(output())) {
      return List.of();
    }
    int limit = OUTPUT_FILE_BYTES + extraBytes();
    try (InputStream stream = Files.newInputStream(output())) {
      // NOMAD's value is on the last line, so a long file loses its start, and the line cut there.
      long skipped = protocol == Protocol.NOMAD ? Math.max(0, Files.size(output()) - limit) : 0;
      stream.skipNBytes(skipped);
      String text = new String(stream.readNBytes(limit), UTF_8);
      return text.lines().skip(skipped > 0 ? 1 : 0).filter(line -> !line.isBlank()).toList();
    }
  }

  /** Reads the outputs of a program that has exited with status 0. */
  Outputs understand(List<String> stdout, List<String> outputFile) {
    List<String> lines = outputFile.isEmpty() ? stdout : outputFile;
    OutputLines named = new OutputLines(outputs);
    boolean isSingle = outputs.isEmpty();
    return switch (protocol) {
      case ONCE -> isSingle ? Outputs.of(Answers.last(stdout)) : named.last(stdout);
      case STREAM -> Outputs.failure("the program exited without an answer");
      case NOMAD -> isSingle ? Outputs.of(Answers.nomad(lines)) : named.nomad(lines);
      case HOPSPACK ->
          isSingle ? Outputs.of(Answers.hopspack(outputFile)) : named.hopspack(outputFile);
    };
  }

  private Path output() {
    return files.resolve(
        protocol == Protocol.NOMAD
            ? "nomadtmp." + number + ".output"
            : "output." + number + "_" + request());
  }

  /** HOPSPACK's word for what it wants: the objective, or the constraints too. */
  private String request() {
    return outputs.size() > 1 ? "FC" : "F";
  }
}
