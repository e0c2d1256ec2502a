package edgewise.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** A sequence of any length in bounded space: when it fills up, neighbours are merged in pairs. */
final class Thinned<T> {
  // More points than a chart has pixels across.
  private static final int CAPACITY = 1000;

  private final BinaryOperator<T> merge;
  private final List<T> items = new ArrayList<>();
  private long stride = 1;
  private long count;

  Thinned(BinaryOperator<T> merge) {
    this.merge = merge;
  }

  void add(T item) {
    if (count == stride * CAPACITY) {
      halve();
    }
    if (count++ % stride == 0) {
      items.add(item);
    } else {
      items.set(items.size() - 1, merge.apply(items.get(items.size() - 1), item));
    }
  }

  List<T> items() {
    return items;
  }

  private void halve() {
    for (int k = 0; k < CAPACITY / 2; k++) {
      items.set(k, merge.apply(items.get(2 * k), items.get(2 * k + 1)));
    }
    items.subList(CAPACITY / 2, CAPACITY).clear();
    stride *= 2;
  }
}
