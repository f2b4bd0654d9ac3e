package tactus.core.federation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.saved.SavedInstance;

/** An object instance, and the federates that know it. */
public final class ObjectInstance {
  private final ObjectInstances table;
  private final int handle;
  private final String name;
  private final int registeredClass;
  private final int producer;
  private final BitSet everOwned = new BitSet(0);
  private final List<View> views = new ArrayList<>(2);
  private boolean deleted;
  private @Nullable RtiOwner rtiOwner;

  ObjectInstance(
      ObjectInstances table, int handle, String name, int registeredClass, int producer) {
    this.table = table;
    this.handle = handle;
    this.name = name;
    this.registeredClass = registeredClass;
    this.producer = producer;
  }

  public int handle() {
    return handle;
  }

  public String name() {
    return name;
  }

  public int registeredClass() {
    return registeredClass;
  }

  public int producer() {
    return producer;
  }

  /** Returns whether it has been deleted. Those who await the removal still know it. */
  public boolean isDeleted() {
    return deleted;
  }

  /** Returns the live list of views, which is not to be changed. */
  public List<View> views() {
    return views;
  }

  /** Returns whether an attribute has, or once had, an owner. */
  public boolean wasOwned(int attribute) {
    return everOwned.get(attribute);
  }

  public void noteOwned(BitSet attributes) {
    everOwned.or(attributes);
  }

  /** Returns the view of the federate that owns an attribute, or null if none does. */
  public @Nullable View owner(int attribute) {
    for (int i = 0; i < views.size() && wasOwned(attribute); i++) {
      if (views.get(i).known().owns(attribute)) {
        return views.get(i);
      }
    }
    return null;
  }

  /** Returns the RTI's part in it, or null unless it is one of the MOM's instances. */
  public @Nullable RtiOwner rtiOwner() {
    return rtiOwner;
  }

  public boolean isOwnedByRti(int attribute) {
    return rtiOwner != null && rtiOwner.owns(attribute);
  }

  public SavedInstance save() {
    return SavedInstance.newBuilder()
        .setHandle(handle)
        .setName(name)
        .setRegisteredClass(registeredClass)
        .setProducer(producer)
        .addAllEverOwned(BitSets.list(everOwned))
        .setDeleted(deleted)
        .build();
  }

  ObjectInstances table() {
    return table;
  }

  void setRtiOwner(RtiOwner owner) {
    rtiOwner = owner;
  }

  void setDeleted(boolean deleted) {
    this.deleted = deleted;
  }

  void add(View view) {
    // By federate, so that callbacks come in the same order after a restore as they would have.
    int at = views.size();
    while (at > 0 && views.get(at - 1).federate().handle() > view.federate().handle()) {
      at--;
    }
    views.add(at, view);
    noteOwned(view.known().owned());
  }

  void remove(View view) {
    views.remove(view);
    table.dropIfUnknown(this);
  }
}
