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
import java.util.function.Consumer;

/** A protocol's text: how a point is stated, and how an answer is read. */
record Dialect(Protocol protocol, List<String> outputs, boolean isNative) {
  private static final int OUTPUT_FILE_BYTES = 1 << 16;
  private static final int BYTES_PER_OUTPUT = 64;
  // A shell reports a process that a signal ended by 128 plus the signal's number.
  private static final int SIGNALLED = 128;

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

  /** Tells whether the answer is at the start of what the program says, and not at the end. */
  boolean readsStart() {
    return protocol == Protocol.HOPSPACK || (protocol == Protocol.NOMAD && isNative);
  }

  /** Tells whether an answer counts after this exit status, which HOPSPACK checks under F only. */
  boolean accepts(int status, List<String> outputFile) {
    boolean isUnchecked = isNative && protocol == Protocol.HOPSPACK && outputs.size() > 1;
    return status == 0 || (isUnchecked && status < SIGNALLED && !outputFile.isEmpty());
  }

  /** Returns the lines that state a point, with the digits that give back the same doubles. */
  List<String> question(Point point) {
    if (protocol == Protocol.HOPSPACK) {
      List<String> lines = new ArrayList<>(List.of(PointFiles.request(outputs), "" + point.size()));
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

  /** Returns the lines of an output file that are not blank. */
  List<String> readOutput(Path file) throws IOException {
    int limit = OUTPUT_FILE_BYTES + extraBytes();
    try (InputStream stream = Files.newInputStream(file)) {
      // If the value is on the last line, a long file loses its start, and the line cut there.
      long skipped = readsStart() ? 0 : Math.max(0, Files.size(file) - limit);
      stream.skipNBytes(skipped);
      String text = new String(stream.readNBytes(limit), UTF_8);
      return text.lines().skip(skipped > 0 ? 1 : 0).filter(line -> !line.isBlank()).toList();
    }
  }

  /** Reads the outputs of a program that has exited, and warns of numbers that it leaves unread. */
  Outputs understand(List<String> stdout, List<String> outputFile, Consumer<String> warnings) {
    OutputLines named = new OutputLines(outputs);
    boolean isSingle = outputs.isEmpty();
    return switch (protocol) {
      case ONCE -> isSingle ? Outputs.of(Answers.last(stdout)) : named.last(stdout);
      case STREAM -> Outputs.failure("the program exited without an answer");
      case NOMAD -> nomad(outputFile.isEmpty() ? stdout : outputFile, warnings);
      case HOPSPACK ->
          isSingle ? Outputs.of(Answers.hopspack(outputFile)) : named.hopspack(outputFile);
    };
  }

  private Outputs nomad(List<String> lines, Consumer<String> warnings) {
    OutputLines named = new OutputLines(outputs);
    if (isNative) {
      return named.first(lines, warnings);
    }
    Outputs last = outputs.isEmpty() ? Outputs.of(Answers.nomad(lines)) : named.nomad(lines);
    if (last.size() > 0 && OutputLines.countOnLinesOfNumbers(lines) > last.size()) {
      warnings.accept(
          "the program's answer has several lines of numbers; the last are read, but NOMAD reads"
              + " the first, as native = true under [objective] does");
    }
    return last;
  }
}
