package edgewise.cli.common;

import picocli.CommandLine.Option;

/** The flag {@code --json}. A picocli mixin. */
public final class JsonFlag {
  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  /** Tells whether the flag was given. */
  public boolean isSet() {
    return json;
  }
}
