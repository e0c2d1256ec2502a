package edgewise.io.internal.peer;

import java.io.File;
import java.util.List;
import java.util.StringJoiner;

/** The command that BB_EXE stands for. */
final class NomadProgram {
  private NomadProgram() {}

  /** Returns the words to run in the parameter file's folder, for a number of outputs. */
  static List<String> command(Parameter exe, int outputs) {
    List<String> values = exe.words();
    if (String.join("", values).replace("$", "").isBlank()) {
      throw exe.error("the program is missing");
    }
    if (values.stream().distinct().count() == 1) {
      return ShellText.words(text(exe, values.get(0)));
    }
    // NOMAD 3 takes a program for each output. "$python bb.py" without its quotes is one program.
    boolean areSeveral = values.size() == outputs && !values.get(0).matches("\\$\\S*");
    return areSeveral
        ? ShellText.script(inTurn(exe))
        : ShellText.words(text(exe, String.join(" ", values)));
  }

  /** Equal neighbours run once, and each program gives as many words as it has outputs. */
  private static String inTurn(Parameter exe) {
    List<String> programs = exe.words();
    StringJoiner script = new StringJoiner(" && ");
    int first = 0;
    for (int k = 1; k <= programs.size(); k++) {
      if (k == programs.size() || !programs.get(k).equals(programs.get(first))) {
        script.add("out=$(" + text(exe, programs.get(first)) + " \"$1\")");
        script.add("printf '%s\\n' $out | head -n " + (k - first));
        first = k;
      }
    }
    return script.toString();
  }

  /**
   * NOMAD puts the folder before each word that lacks a dollar sign. The program runs in that
   * folder here, so only its own name needs to be kept from the PATH.
   */
  private static String text(Parameter exe, String program) {
    String first = program.strip().split("\\s+", -1)[0];
    File folder = exe.file().toAbsolutePath().resolveSibling(".").toFile();
    boolean isLocal = new File(first).getParent() == null && new File(folder, first).isFile();
    return (isLocal ? "./" : "") + program.strip().replaceAll("(^|\\s)\\$", "$1");
  }
}
