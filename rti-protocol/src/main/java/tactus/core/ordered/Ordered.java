package tactus.core.ordered;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Makes unmodifiable sets and maps that keep the order they are given. The JDK's {@code Set.of} and
 * {@code Map.of} shuffle theirs anew in each JVM, so code that iterates them cannot be replayed.
 */
public final class Ordered {
  private Ordered() {}

  public static Set<String> setOf(String... words) {
    Set<String> set = new LinkedHashSet<>();
    Collections.addAll(set, words);
    return Collections.unmodifiableSet(set);
  }

  @SafeVarargs
  public static <K, V> Map<K, V> mapOf(Map.Entry<K, V>... entries) {
    Map<K, V> map = new LinkedHashMap<>();
    for (Map.Entry<K, V> entry : entries) {
      map.put(entry.getKey(), entry.getValue());
    }
    return Collections.unmodifiableMap(map);
  }

  public static <E> Set<E> copyOf(Collection<E> elements) {
    return elements.isEmpty()
        ? Set.of()
        : Collections.unmodifiableSet(new LinkedHashSet<>(elements));
  }

  public static <K, V> Map<K, V> copyOf(Map<K, V> map) {
    return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}
