package edgewise.internal.exact.linear;

import edgewise.number.Rational;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sparse row as an unmodifiable map, in order of index. It costs no memory for each entry. */
final class RowEntries extends AbstractMap<Integer, Rational> {
  final SparseRow row;

  RowEntries(SparseRow row) {
    this.row = row;
  }

  @Override
  public @Nullable Rational get(Object key) {
    int k = key instanceof Integer index ? row.position(index) : -1;
    return k < 0 ? null : row.value(k);
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<Integer, Rational>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return row.size();
      }

      @Override
      public Iterator<Entry<Integer, Rational>> iterator() {
        return new AbstractList<Entry<Integer, Rational>>() {
          @Override
          public int size() {
            return row.size();
          }

          @Override
          public Entry<Integer, Rational> get(int k) {
            return Map.entry(row.index(k), row.value(k));
          }
        }.iterator();
      }
    };
  }
}
