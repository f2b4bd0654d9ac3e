package tactus.core.object;

import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.KnownObject;

/** The object instances of one federation that have not been deleted. */
public final class ObjectInstances {
  private final Map<Integer, ObjectInstance> byHandle = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private int lastHandle;

  public Collection<ObjectInstance> all() {
    return Collections.unmodifiableCollection(byHandle.values());
  }

  public @Nullable ObjectInstance find(int handle) {
    return byHandle.get(handle);
  }

  boolean isNameInUse(String name) {
    return names.contains(name);
  }

  int newHandle() {
    if (lastHandle == Integer.MAX_VALUE) {
      throw RTI_INTERNAL_ERROR.because("the federation has used all its object instance handles");
    }
    return ++lastHandle;
  }

  void add(ObjectInstance instance) {
    byHandle.put(instance.handle(), instance);
    names.add(instance.name());
  }

  void remove(KnownObject object) {
    byHandle.remove(object.handle());
    names.remove(object.name());
  }
}
