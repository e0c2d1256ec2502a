package edgewise.io.internal.process;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** The processes of one run. None outlives {@link #close}. */
public final class Children implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool(Children::daemon);
  private final Set<Child> living = ConcurrentHashMap.newKeySet();
  private final Optional<Reaper> reaper;

  /** Prepares to start processes. */
  public Children() throws IOException {
    reaper = Reaper.start();
  }

  /** Starts a process, whose three streams must be pipes. */
  public Child start(ProcessBuilder builder, Child.Listener listener) throws IOException {
    Process process = reaper.isPresent() ? reaper.get().startGroup(builder) : builder.start();
    Child child =
        new Child(process, threads, listener, () -> reaper.ifPresent(it -> it.endGroup(process)));
    living.add(child);
    child.whenOver(() -> living.remove(child));
    return child;
  }

  /** Closes each process's stdin, and then ends those that stay. */
  @Override
  public void close() {
    forAllAtOnce(Child::dismiss);
    forAllAtOnce(Child::end);
    reaper.ifPresent(Reaper::close);
  }

  private void forAllAtOnce(Consumer<Child> action) {
    List<CompletableFuture<Void>> actions =
        living.stream()
            .map(child -> CompletableFuture.runAsync(() -> action.accept(child), threads))
            .toList();
    actions.forEach(CompletableFuture::join);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "edgewise-child");
    thread.setDaemon(true);
    return thread;
  }
}
