package edgewise.internal.shared.doubledescription;

/**
 * The arithmetic that an enumeration needs from a core. Rows are known by number. Many threads may
 * call at once.
 *
 * @param <V> a direction: only positive factors are ever applied to one
 */
public interface ConeKernel<V> {
  /** The sign of a row's product with a direction. */
  int sign(int row, V direction);

  /** The direction between two others at which a row's product is zero. */
  V root(int row, V positive, V negative);

  V negate(V direction);

  /** About how much heap a direction takes. */
  long bytes(V direction);
}
