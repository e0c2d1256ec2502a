package edgewise.testing;

import edgewise.internal.coroutine.Caller;
import java.util.function.Supplier;

/** A caller on the search's own thread, for tests of parts that need no coroutine. */
public class DirectCaller implements Caller {
  @Override
  public void pause() {
    throw new IllegalStateException("nobody answers");
  }

  @Override
  public void post(Runnable action) {
    action.run();
  }

  @Override
  public <V> V call(Supplier<V> supplier) {
    return supplier.get();
  }
}
