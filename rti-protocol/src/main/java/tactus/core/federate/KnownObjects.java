package tactus.core.federate;

import static tactus.core.exception.ExceptionName.OBJECT_INSTANCE_NOT_KNOWN;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The object instances that one federate has registered or discovered. */
public final class KnownObjects {
  private final Map<Integer, KnownObject> byHandle = new LinkedHashMap<>();
  private final Map<String, KnownObject> byName = new LinkedHashMap<>();

  public @Nullable KnownObject find(int handle) {
    return byHandle.get(handle);
  }

  public KnownObject get(int handle) {
    KnownObject object = byHandle.get(handle);
    if (object == null) {
      throw OBJECT_INSTANCE_NOT_KNOWN.because(
          "the federate knows no object instance with the handle " + handle);
    }
    return object;
  }

  public KnownObject get(String name) {
    KnownObject object = byName.get(name);
    if (object == null) {
      throw OBJECT_INSTANCE_NOT_KNOWN.because(
          "the federate knows no object instance named '" + name + "'");
    }
    return object;
  }

  /** Returns a live view, in the order that they became known. */
  public Collection<KnownObject> all() {
    return Collections.unmodifiableCollection(byHandle.values());
  }

  public void add(KnownObject object) {
    byHandle.put(object.handle(), object);
    byName.put(object.name(), object);
  }

  /** Forgets an instance, and returns it if it was known. */
  public @Nullable KnownObject forget(int handle) {
    KnownObject object = byHandle.remove(handle);
    if (object != null) {
      byName.remove(object.name(), object);
    }
    return object;
  }
}
