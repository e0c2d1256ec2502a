package edgewise.io.simulation;

import edgewise.problem.Outcome;
import java.nio.file.Path;
import java.util.List;

/**
 * What passed between Edgewise and a program in one evaluation. Of long output, only the last lines
 * are here.
 *
 * @param words the program and all its arguments
 * @param folder where it ran
 * @param sent the lines of its stdin or input file
 * @param stdout the lines that it printed
 * @param stderr the lines that it printed on stderr
 * @param outputFile the lines of its output file, if the protocol has one
 * @param outcome what was understood
 */
public record Exchange(
    List<String> words,
    Path folder,
    List<String> sent,
    List<String> stdout,
    List<String> stderr,
    List<String> outputFile,
    Outcome outcome) {
  /** Copies the lists. */
  public Exchange {
    words = List.copyOf(words);
    sent = List.copyOf(sent);
    stdout = List.copyOf(stdout);
    stderr = List.copyOf(stderr);
    outputFile = List.copyOf(outputFile);
  }
}
