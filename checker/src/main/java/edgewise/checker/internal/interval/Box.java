package edgewise.checker.internal.interval;

import edgewise.checker.internal.exact.Vector;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An enclosure of each entry of a vector. */
public final class Box {
  private final Enclosure[] entries;

  private Box(Enclosure[] entries) {
    this.entries = entries;
  }

  public static Box of(int length, IntFunction<Enclosure> entry) {
    Enclosure[] entries = new Enclosure[length];
    Arrays.setAll(entries, entry);
    return new Box(entries);
  }

  /** Encloses a vector's first entries. */
  public static Box of(Vector vector, int length) {
    Box box = of(length, j -> Enclosure.ZERO);
    vector
        .support()
        .filter(j -> j < length)
        .forEach(j -> box.entries[j] = Enclosure.of(vector.get(j)));
    return box;
  }

  public static Box of(double[] point) {
    return of(point.length, j -> Enclosure.of(point[j]));
  }

  public int length() {
    return entries.length;
  }

  public Enclosure get(int j) {
    return entries[j];
  }

  public boolean isKnown() {
    return Arrays.stream(entries).allMatch(Enclosure::isKnown);
  }

  public double[] middle() {
    return Arrays.stream(entries).mapToDouble(Enclosure::middle).toArray();
  }

  public Box times(double factor) {
    return of(length(), j -> entries[j].times(factor));
  }

  /** This plus a multiple of another. */
  public Box plus(double factor, Box other) {
    return of(length(), j -> entries[j].plus(other.entries[j].times(factor)));
  }

  public Enclosure dot(double[] vector) {
    Enclosure sum = Enclosure.ZERO;
    for (int j = 0; j < entries.length; j++) {
      sum = vector[j] == 0 ? sum : sum.plus(entries[j].times(vector[j]));
    }
    return sum;
  }

  public Enclosure dot(Box other) {
    return IntStream.range(0, length())
        .mapToObj(j -> entries[j].times(other.entries[j]))
        .reduce(Enclosure.ZERO, Enclosure::plus);
  }

  /** The Euclidean length. */
  public Enclosure norm() {
    return Arrays.stream(entries)
        .map(Enclosure::squared)
        .reduce(Enclosure.ZERO, Enclosure::plus)
        .sqrt();
  }
}
