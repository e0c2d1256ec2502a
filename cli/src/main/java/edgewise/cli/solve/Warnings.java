package edgewise.cli.solve;

import edgewise.cli.common.Terminal;
import edgewise.io.internal.Hints;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The warnings about a file and its run, each shown once. They may come from a worker's thread. The
 * first ones are held back until the file's own options have had the chance to ask for quiet.
 */
final class Warnings implements Consumer<String>, Listener {
  private final Terminal terminal;
  private final Set<String> messages = new LinkedHashSet<>();
  private boolean showing;

  Warnings(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows the warnings so far, and later ones as they come. */
  synchronized void show() {
    showing = true;
    messages.forEach(this::print);
  }

  synchronized List<String> all() {
    return List.copyOf(messages);
  }

  @Override
  public synchronized void accept(String message) {
    if (messages.add(message) && showing) {
      print(message);
    }
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Warning warning) {
      accept(warning.message());
    }
  }

  private void print(String message) {
    terminal.warn(Hints.printable(message));
  }
}
