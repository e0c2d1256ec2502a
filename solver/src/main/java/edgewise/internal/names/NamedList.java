package edgewise.internal.names;

import java.util.AbstractList;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;

/**
 * An immutable list whose members have distinct names, which it can look up in constant time.
 *
 * @param <T> the members
 */
public final class NamedList<T> extends AbstractList<T> implements RandomAccess {
  private final List<T> members;
  private final Set<String> names = new HashSet<>();

  private NamedList(String kind, List<T> members, Function<T, String> name) {
    this.members = List.copyOf(members);
    for (T member : this.members) {
      if (!names.add(name.apply(member))) {
        throw new IllegalArgumentException("two " + kind + " are named " + name.apply(member));
      }
    }
  }

  /**
   * Copies a list, unless it is one of these already.
   *
   * @throws IllegalArgumentException if two members share a name
   */
  public static <T> NamedList<T> of(String kind, List<T> members, Function<T, String> name) {
    return members instanceof NamedList<T> named ? named : new NamedList<>(kind, members, name);
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  @Override
  public T get(int index) {
    return members.get(index);
  }

  @Override
  public int size() {
    return members.size();
  }
}
