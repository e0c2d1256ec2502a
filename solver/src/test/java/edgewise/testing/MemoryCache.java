package edgewise.testing;

import edgewise.run.Cache;
import edgewise.run.Cache.Entry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A cache that lasts as long as a test. */
public class MemoryCache implements Cache {
  private final List<Entry> entries = new CopyOnWriteArrayList<>();

  @Override
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  @Override
  public void store(Entry entry) {
    entries.add(entry);
  }
}
