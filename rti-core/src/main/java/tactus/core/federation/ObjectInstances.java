package tactus.core.federation;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.region.Extent;
import tactus.core.region.Region;
import tactus.core.region.RegionIndex;
import tactus.core.saved.SavedFederation;
import tactus.core.saved.SavedInstance;
import tactus.core.wire.Handles;

/** The object instances of one federation, with an index of the regions that they update in. */
public final class ObjectInstances {
  /**
   * The handles of the MOM's instances start here, so they do not shift those of other instances.
   */
  private static final int FIRST_MANAGED = 1 << 30;

  private final Map<Integer, ObjectInstance> byHandle = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final RegionIndex updateRegions = new RegionIndex();
  private final Map<Region, Set<View>> viewsByRegion = new LinkedHashMap<>();
  private final Set<ObjectInstance> managed = new LinkedHashSet<>();
  private int lastHandle;
  private int lastManaged;

  /** Returns an empty set that keeps the order of registration, whatever the shape of an index. */
  public static Set<ObjectInstance> newSet() {
    return new TreeSet<>(Comparator.comparingInt(ObjectInstance::handle));
  }

  /** Returns a live view. It includes deleted instances that some federate still knows. */
  public Collection<ObjectInstance> all() {
    return Collections.unmodifiableCollection(byHandle.values());
  }

  public @Nullable ObjectInstance find(int handle) {
    return byHandle.get(handle);
  }

  /** Returns how many instances that federates have registered exist. */
  public int registeredCount() {
    return names.size() - managed.size();
  }

  public boolean wasIssued(int handle) {
    return handle > 0 && handle <= (handle < FIRST_MANAGED ? lastHandle : lastManaged);
  }

  public boolean isNameInUse(String name) {
    return names.contains(name);
  }

  /** Adds an instance, which {@code naming} names once it has its handle. */
  public ObjectInstance register(IntFunction<String> naming, int objectClass, int producer) {
    if (lastHandle == FIRST_MANAGED - 1) {
      throw RTI_INTERNAL_ERROR.because("the federation has used all its object instance handles");
    }
    int handle = ++lastHandle;
    ObjectInstance instance =
        new ObjectInstance(this, handle, naming.apply(handle), objectClass, producer);
    revive(instance);
    return instance;
  }

  /**
   * Adds an instance of the MOM, or takes up the one that was restored.
   *
   * @param subject the federate that it describes, or 0 for the federation
   */
  public ObjectInstance manage(int subject, String name, int objectClass, RtiOwner owner) {
    int handle = FIRST_MANAGED + subject;
    ObjectInstance instance = byHandle.get(handle);
    if (instance == null) {
      instance = new ObjectInstance(this, handle, name, objectClass, Handles.INVALID);
      revive(instance);
    }
    instance.setRtiOwner(owner);
    managed.add(instance);
    lastManaged = Math.max(lastManaged, handle);
    return instance;
  }

  /** Frees the instance's name at once. The instance goes when the last federate forgets it. */
  public void delete(ObjectInstance instance) {
    instance.setDeleted(true);
    names.remove(instance.name());
    managed.remove(instance);
    dropIfUnknown(instance);
  }

  /** Undoes a deletion. */
  public void revive(ObjectInstance instance) {
    instance.setDeleted(false);
    byHandle.put(instance.handle(), instance);
    names.add(instance.name());
  }

  /** Returns the instances that some federate has associated a region with. */
  public List<ObjectInstance> updatedIn(Region region) {
    return viewsByRegion.getOrDefault(region, Set.of()).stream().map(View::instance).toList();
  }

  /** Adds the instances that have an update region near {@code extent}. */
  public void collectNear(Extent extent, Set<ObjectInstance> found) {
    updateRegions.search(extent, region -> found.addAll(updatedIn(region)));
    for (ObjectInstance instance : managed) {
      if (requireNonNull(instance.rtiOwner()).isNear(extent)) {
        found.add(instance);
      }
    }
  }

  public boolean uses(Region region) {
    return updateRegions.contains(region);
  }

  public void moved(Region region) {
    updateRegions.put(region);
  }

  /**
   * Returns the restored instance with a saved one's handle. If the table has none, it makes one
   * without adding it.
   */
  public ObjectInstance findOrMake(SavedInstance saved) {
    ObjectInstance instance = byHandle.get(saved.getHandle());
    if (instance == null) {
      instance =
          new ObjectInstance(
              this,
              saved.getHandle(),
              saved.getName(),
              saved.getRegisteredClass(),
              saved.getProducer());
      instance.noteOwned(BitSets.of(saved.getEverOwnedList()));
      instance.setDeleted(saved.getDeleted());
    }
    return instance;
  }

  void setUse(Region region, View view, boolean used) {
    Set<View> views = viewsByRegion.computeIfAbsent(region, unused -> new LinkedHashSet<>());
    if (!used) {
      views.remove(view);
    } else if (views.add(view) && views.size() == 1) {
      updateRegions.put(region);
    }
    if (views.isEmpty()) {
      viewsByRegion.remove(region);
      updateRegions.remove(region);
    }
  }

  void dropIfUnknown(ObjectInstance instance) {
    if (instance.isDeleted() && instance.views().isEmpty()) {
      byHandle.remove(instance.handle());
    }
  }

  void save(SavedFederation.Builder saved) {
    saved.setLastInstance(lastHandle);
    byHandle.values().forEach(instance -> saved.addInstances(instance.save()));
  }

  Map<Integer, ObjectInstance> restore(SavedFederation saved) {
    lastHandle = saved.getLastInstance();
    lastManaged = FIRST_MANAGED + saved.getLastFederate();
    for (SavedInstance each : saved.getInstancesList()) {
      byHandle.put(each.getHandle(), findOrMake(each));
      if (!each.getDeleted()) {
        names.add(each.getName());
      }
    }
    return byHandle;
  }
}
