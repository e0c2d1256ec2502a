package edgewise.internal.shared.doubledescription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Motzkin's double description method. Each row in turn removes the rays that violate it, and adds
 * a ray wherever it crosses an edge. A new ray's tight rows come from its parents, never from fresh
 * products, so the combinatorics stay consistent in floating point too.
 */
final class DoubleDescription<V> {
  /** The most rays in one job of the search for crossed edges. */
  private static final int SEARCH_BATCH = 16;

  /** The rays in one job of taking signs. */
  private static final int SIGN_BATCH = 256;

  /** A ray's signs are taken on this many rows together, while it is in the processor's cache. */
  private static final int BLOCK = Long.SIZE / 2;

  /** Waking the helpers costs about as much as comparing this many words of zero sets. */
  private static final long WORDS_TO_SHARE = 100_000;

  /** A search has at least this many jobs if it can, so that the threads end together. */
  private static final int LEAST_JOBS = 16;

  /** Copies of a zero set: by ray, by row, in the pattern tree, and room to grow. */
  private static final int ZERO_SET_COPIES = 5;

  private record Crossing<V>(V ray, long[] zeroSet, long signs) {}

  private final ConeKernel<V> kernel;
  private final int[] cuts;
  private final Budget budget;
  private final ThreadTeam team;
  private final Incidence incidence = new Incidence();
  private final List<Neighbours> finders = new ArrayList<>();
  private final List<V> rays = new ArrayList<>();

  /** The tight rows that adjacent rays share at least. */
  private final int needed;

  /** For each ray, its {@link #signsFrom signs} on the rows of the current block. */
  private long[] blockSigns;

  private long vectorBytes;

  private DoubleDescription(ConeKernel<V> kernel, Start<V> start, Budget budget, ThreadTeam team) {
    this.kernel = kernel;
    this.cuts = start.cuts();
    this.budget = budget;
    this.team = team;
    int rank = start.basis().length;
    needed = Math.max(rank - 2, 0);
    blockSigns = new long[rank];
    for (int worker = 0; worker < budget.threads(); worker++) {
      finders.add(new Neighbours(incidence, needed));
    }
    for (V ray : start.rays()) {
      incidence.addRow();
      incidence.addRay();
      rays.add(ray);
      vectorBytes += kernel.bytes(ray);
    }
    for (int ray = 0; ray < rank; ray++) {
      for (int row = 0; row < rank; row++) {
        if (row != ray) {
          incidence.setTight(ray, row);
        }
      }
    }
  }

  static <V> List<V> rays(ConeKernel<V> kernel, Start<V> start, Budget budget) {
    try (ThreadTeam team = new ThreadTeam(budget)) {
      DoubleDescription<V> description = new DoubleDescription<>(kernel, start, budget, team);
      int rows = start.cuts().length;
      for (int done = 1; done <= rows; done++) {
        budget.checkTime();
        description.insert(done - 1);
        budget.observer().inserted(done, rows, description.rays.size());
      }
      return description.rays;
    }
  }

  private void insert(int cut) {
    byte[] signs = signs(cut);
    int[] negative = withSign(signs, -1);
    if (negative.length == 0) {
      // The row is redundant, and leaving it out keeps the zero sets short.
      return;
    }
    int bit = incidence.addRow();
    int[] positive = withSign(signs, 1);
    int[] fewer = negative.length <= positive.length ? negative : positive;
    List<Crossing<V>> crossings = crossings(cut, signs, fewer, rays.size() - negative.length);
    for (int ray : withSign(signs, 0)) {
      incidence.setTight(ray, bit);
    }
    exchange(negative, crossings, bit);
  }

  private byte[] signs(int cut) {
    byte[] signs = new byte[rays.size()];
    if (cut % BLOCK == 0) {
      team.run(
          batches(signs.length, SIGN_BATCH),
          true,
          (worker, batch) -> {
            int end = Math.min(signs.length, (batch + 1) * SIGN_BATCH);
            for (int ray = batch * SIGN_BATCH; ray < end; ray++) {
              blockSigns[ray] = signsFrom(cut, rays.get(ray));
            }
          });
    }
    for (int ray = 0; ray < signs.length; ray++) {
      signs[ray] = (byte) (((blockSigns[ray] >>> (2 * (cut % BLOCK))) & 3) - 1);
    }
    return signs;
  }

  /** Each sign plus one in two bits, from a cut to the block's end or the ray's own. */
  private long signsFrom(int first, V ray) {
    int end = Math.min(cuts.length, (first / BLOCK + 1) * BLOCK);
    long signs = 0;
    int sign = 0;
    for (int cut = first; cut < end && sign >= 0; cut++) {
      sign = kernel.sign(cuts[cut], ray);
      signs |= (sign + 1L) << (2 * (cut % BLOCK));
    }
    return signs;
  }

  /** The new rays on the edges that lead from the given rays to the row's other side. */
  private List<Crossing<V>> crossings(int cut, byte[] signs, int[] from, int survivors) {
    PatternTree tree = PatternTree.ifWorthwhile(incidence, from, needed);
    long setBytes = (long) ZERO_SET_COPIES * Long.BYTES * incidence.words();
    AtomicLong held = new AtomicLong(survivors);
    AtomicLong bytes = new AtomicLong(vectorBytes + setBytes * rays.size());
    int size = Math.max(1, Math.min(SEARCH_BATCH, from.length / LEAST_JOBS));
    int batches = batches(from.length, size);
    List<List<Crossing<V>>> results = new ArrayList<>(Collections.nCopies(batches, List.of()));
    team.run(
        batches,
        (long) from.length * rays.size() * incidence.words() > WORDS_TO_SHARE,
        (worker, batch) -> {
          List<Crossing<V>> found = new ArrayList<>();
          int end = Math.min(from.length, (batch + 1) * size);
          for (int k = batch * size; k < end; k++) {
            int[] others = finders.get(worker).across(from[k], signs, tree);
            budget.check(held.addAndGet(others.length), bytes.get());
            bytes.addAndGet(cross(cut, from[k], others, signs, found) + setBytes * others.length);
          }
          results.set(batch, found);
        });
    List<Crossing<V>> crossings = new ArrayList<>();
    results.forEach(crossings::addAll);
    return crossings;
  }

  /** Adds the crossings between one ray and others, and returns the heap that they take. */
  private long cross(int cut, int ray, int[] others, byte[] signs, List<Crossing<V>> found) {
    long bytes = 0;
    for (int other : others) {
      V positive = rays.get(signs[ray] > 0 ? ray : other);
      V negative = rays.get(signs[ray] > 0 ? other : ray);
      V root = kernel.root(cuts[cut], positive, negative);
      long ahead = (cut + 1) % BLOCK == 0 ? 0 : signsFrom(cut + 1, root);
      found.add(new Crossing<>(root, incidence.common(ray, other), ahead));
      bytes += kernel.bytes(root);
    }
    return bytes;
  }

  /** New rays take the numbers of those that leave, so that few others have to move. */
  private void exchange(int[] leaving, List<Crossing<V>> crossings, int bit) {
    if (blockSigns.length < rays.size() + crossings.size()) {
      blockSigns = Arrays.copyOf(blockSigns, 2 * (rays.size() + crossings.size()));
    }
    for (int ray : leaving) {
      vectorBytes -= kernel.bytes(rays.get(ray));
    }
    for (int k = 0; k < crossings.size(); k++) {
      Crossing<V> crossing = crossings.get(k);
      int ray = k < leaving.length ? leaving[k] : incidence.addRay();
      if (k < leaving.length) {
        rays.set(ray, crossing.ray());
      } else {
        rays.add(crossing.ray());
      }
      blockSigns[ray] = crossing.signs();
      incidence.replace(ray, crossing.zeroSet());
      incidence.setTight(ray, bit);
      vectorBytes += kernel.bytes(crossing.ray());
    }
    for (int k = leaving.length - 1; k >= crossings.size(); k--) {
      int last = rays.size() - 1;
      rays.set(leaving[k], rays.get(last));
      rays.remove(last);
      blockSigns[leaving[k]] = blockSigns[last];
      incidence.remove(leaving[k]);
    }
  }

  private static int[] withSign(byte[] signs, int sign) {
    int count = 0;
    for (byte other : signs) {
      count += other == sign ? 1 : 0;
    }
    int[] rays = new int[count];
    for (int ray = 0, k = 0; k < count; ray++) {
      rays[k] = ray;
      k += signs[ray] == sign ? 1 : 0;
    }
    return rays;
  }

  private static int batches(int count, int batchSize) {
    return (count + batchSize - 1) / batchSize;
  }
}
