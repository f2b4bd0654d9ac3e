package tactus.librti.compact;

import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The handles of one name space, each asked of the RTI once: that may take a round trip. */
final class Names<H> {
  /** A service that turns a name into a handle, or back. */
  interface Lookup<K, V> {
    V apply(K key) throws RTIexception;
  }

  private final Lookup<String, H> handleLookup;
  private final Lookup<H, String> nameLookup;
  private final Map<String, H> handles = new HashMap<>();
  private final Map<H, String> names = new HashMap<>();

  Names(Lookup<String, H> handleLookup, Lookup<H, String> nameLookup) {
    this.handleLookup = handleLookup;
    this.nameLookup = nameLookup;
  }

  H handle(String name) throws RTIexception {
    return cached(handles, name, handleLookup);
  }

  String name(H handle) throws RTIexception {
    return cached(names, handle, nameLookup);
  }

  /** Returns the handle, and from now on calls it by this spelling of its name. */
  H adopt(String name) throws RTIexception {
    H handle = handle(name);
    names.put(handle, name);
    return handle;
  }

  /** Copies values into a map of the RTI's, which is returned. */
  <M extends Map<H, byte[]>> M byHandle(Map<String, byte[]> values, M target) throws RTIexception {
    for (Map.Entry<String, byte[]> entry : values.entrySet()) {
      target.put(handle(entry.getKey()), entry.getValue());
    }
    return target;
  }

  Map<String, byte[]> byName(Map<H, byte[]> values) throws RTIexception {
    Map<String, byte[]> named = new LinkedHashMap<>();
    for (Map.Entry<H, byte[]> entry : values.entrySet()) {
      named.put(name(entry.getKey()), entry.getValue());
    }
    return named;
  }

  private static <K, V> V cached(Map<K, V> cache, K key, Lookup<K, V> lookup) throws RTIexception {
    V value = cache.get(key);
    if (value == null) {
      value = lookup.apply(key);
      cache.put(key, value);
    }
    return value;
  }
}
