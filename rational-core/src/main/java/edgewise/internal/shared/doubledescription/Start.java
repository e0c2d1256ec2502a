package edgewise.internal.shared.doubledescription;

import java.util.List;

/**
 * A pointed cone, as a simplicial cone and the further rows that cut it.
 *
 * @param <V> the kernel's directions
 * @param basis the numbers of independent rows
 * @param rays ray i is positive on basis row i and zero on the other basis rows
 * @param cuts the numbers of the other rows, in the order of insertion
 */
public record Start<V>(int[] basis, List<V> rays, int[] cuts) {}
