package edgewise.io.internal.peer;

import java.util.List;
import java.util.regex.Pattern;

/** A command as both tools hand it to a shell, turned into words that need none if possible. */
final class ShellText {
  private static final Pattern NEEDS_SHELL = Pattern.compile("[|&;<>()$`*?~'\"]|^\\w+=|\\\\ ");

  private ShellText() {}

  /** Returns the words of a command, to which the protocol's arguments can be added. */
  static List<String> words(String text) {
    return NEEDS_SHELL.matcher(text).find()
        ? script(text + " \"$@\"")
        : List.of(text.strip().split("\\s+"));
  }

  /** Returns the words that run a script with the protocol's arguments. */
  static List<String> script(String text) {
    return List.of("sh", "-c", text, "sh");
  }
}
