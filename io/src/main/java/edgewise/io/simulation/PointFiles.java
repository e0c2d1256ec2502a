package edgewise.io.simulation;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files through which a point goes to a program of NOMAD's or HOPSPACK's, and its answer comes
 * back.
 *
 * @param answers where the answer may be, in the order of preference
 * @param arguments what follows the user's words
 */
record PointFiles(Path input, List<Path> answers, List<String> arguments) {
  // Further from the evaluation's number than another run in the same folder is likely to get.
  private static final long TAG_STRIDE = 1_000_000;

  /** Chooses the names for an evaluation in a folder; none if the protocol uses no files. */
  static Optional<PointFiles> claim(Command command, int number, Path folder) throws IOException {
    return switch (command.protocol()) {
      case ONCE, STREAM -> Optional.empty();
      case NOMAD -> Optional.of(nomad(command, number, folder));
      case HOPSPACK ->
          Optional.of(
              command.isNative()
                  ? unusedIn(folder, command, number)
                  : hopspack(command, number, folder, folder));
    };
  }

  /** HOPSPACK's word for what it wants: the objective, or the constraints too. */
  static String request(List<String> outputs) {
    return outputs.size() > 1 ? "FC" : "F";
  }

  /** Returns the file that the program answered in. */
  Optional<Path> answer() {
    return answers.stream().filter(Files::isRegularFile).findFirst();
  }

  /** Deletes as much as it can: litter must not end a run. */
  void delete() {
    answers.forEach(answer -> answer.toFile().delete());
    input.toFile().delete();
  }

  /** NOMAD 3 replaces the input's extension by .output, and NOMAD 4 adds that. */
  private static PointFiles nomad(Command command, int number, Path folder) {
    String stem =
        command.isNative()
            ? "nomad." + command.seed() + "." + ProcessHandle.current().pid() + "." + number
            : "nomadtmp." + number;
    Path input = folder.resolve(command.isNative() ? stem + ".input" : stem);
    List<Path> answers = List.of(folder.resolve(stem + ".output"), Path.of(input + ".output"));
    return new PointFiles(input, answers, List.of(input.toString()));
  }

  /** The user's folder may hold the files of another run, which must be neither read nor lost. */
  private static PointFiles unusedIn(Path folder, Command command, int number) throws IOException {
    for (long tag = number; ; tag += TAG_STRIDE) {
      PointFiles files = hopspack(command, tag, folder, Path.of(""));
      try {
        if (files.answer().isEmpty()) {
          Files.createFile(files.input);
          return files;
        }
      } catch (FileAlreadyExistsException e) {
        // The tag is taken.
      }
    }
  }

  private static PointFiles hopspack(Command command, long tag, Path folder, Path shownFolder) {
    String type = request(command.outputs());
    String input = command.inputPrefix() + "." + tag + "_" + type;
    String output = command.outputPrefix() + "." + tag + "_" + type;
    return new PointFiles(
        folder.resolve(input),
        List.of(folder.resolve(output)),
        List.of(
            shownFolder.resolve(input).toString(),
            shownFolder.resolve(output).toString(),
            "" + tag,
            type));
  }
}
