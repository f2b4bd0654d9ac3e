package hla.rti1516e;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds the implementations that are registered with {@link ServiceLoader}. */
final class Providers {
  private Providers() {}

  /**
   * Returns one instance of each provider: first those of the thread's context class loader, then
   * those beside this API. In a plug-in host the former often sees no RTI, or another copy of it.
   */
  static <T> Set<T> of(Class<T> service) {
    Map<Class<?>, T> found = new LinkedHashMap<>();
    try {
      addAll(ServiceLoader.load(service), found);
    } catch (ServiceConfigurationError unusable) {
      addAll(ServiceLoader.load(service, service.getClassLoader()), found);
      if (found.isEmpty()) {
        throw unusable;
      }
    }
    addAll(ServiceLoader.load(service, service.getClassLoader()), found);
    return new LinkedHashSet<>(found.values());
  }

  private static <T> void addAll(ServiceLoader<T> loader, Map<Class<?>, T> found) {
    loader.stream()
        .forEach(provider -> found.computeIfAbsent(provider.type(), t -> provider.get()));
  }
}
