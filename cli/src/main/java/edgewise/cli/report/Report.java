package edgewise.cli.report;

import edgewise.cli.result.Solved;
import edgewise.io.error.InputException;
import edgewise.io.internal.Replacement;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Listens to a run, and then writes it as a page that needs no script and no other file. */
public final class Report implements Listener {
  /** What every report has near its start. */
  public static final String MARK = Page.GENERATOR;

  private final Path file;
  private final Recording recording = new Recording();

  /** Takes the file, which is not touched until the run has ended. */
  public Report(Path file) {
    this.file = file;
  }

  @Override
  public void on(Event event) {
    recording.on(event);
  }

  /** Writes the page, or throws {@link InputException}. */
  public void write(Solved solved) {
    try (Replacement replacement = Replacement.of(file)) {
      replacement
          .out()
          .write(new Page(solved, recording).render().getBytes(StandardCharsets.UTF_8));
      replacement.commit();
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }
}
