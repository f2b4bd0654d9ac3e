package tactus.core.federate;

import static tactus.core.exception.ExceptionName.DELETE_PRIVILEGE_NOT_HELD;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tactus.core.model.Attribute;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.saved.SavedKnownObject;

/** An object instance as one federate knows it. */
public final class KnownObject {
  private final int handle;
  private final String name;
  private final int knownClass;
  private final BitSet owned = new BitSet(0);

  /** Made when first needed, which for most instances is never. */
  private @Nullable Choices choices;

  public KnownObject(int handle, String name, int knownClass) {
    this.handle = handle;
    this.name = name;
    this.knownClass = knownClass;
  }

  public static KnownObject restore(SavedKnownObject saved) {
    KnownObject object = new KnownObject(saved.getHandle(), saved.getName(), saved.getKnownClass());
    saved.getOwnedList().forEach(object.owned::set);
    object.choices = saved.hasChoices() ? new Choices().restore(saved.getChoices()) : null;
    return object;
  }

  /** Returns the name of an instance that was registered without one. */
  public static String defaultName(int handle) {
    return "HLAobject" + handle;
  }

  public int handle() {
    return handle;
  }

  public String name() {
    return name;
  }

  /** Returns the class it was registered or discovered as, which never changes. */
  public int knownClass() {
    return knownClass;
  }

  public boolean owns(int attribute) {
    return owned.get(attribute);
  }

  public boolean ownsAny() {
    return !owned.isEmpty();
  }

  /** Returns a copy of the attributes that the federate owns. */
  public BitSet owned() {
    return (BitSet) owned.clone();
  }

  public Order order(Attribute attribute) {
    return choices == null
        ? attribute.order()
        : choices.order(attribute.handle(), attribute.order());
  }

  public int transportation(Attribute attribute) {
    return choices == null
        ? attribute.transportation().handle()
        : choices.transportation(attribute.handle(), attribute.transportation());
  }

  public Choices choices() {
    if (choices == null) {
      choices = new Choices();
    }
    return choices;
  }

  public void checkPrivilegeToDelete() {
    if (!owns(ObjectModel.PRIVILEGE_TO_DELETE)) {
      throw DELETE_PRIVILEGE_NOT_HELD.because(
          "the federate does not own HLAprivilegeToDeleteObject of '" + name + "'");
    }
  }

  /** What an owner chose for an attribute ends with its ownership. */
  public void divest(BitSet attributes) {
    owned.andNot(attributes);
    if (choices != null) {
      attributes.stream().forEach(choices::forget);
    }
  }

  public SavedKnownObject save() {
    SavedKnownObject.Builder saved =
        SavedKnownObject.newBuilder()
            .setHandle(handle)
            .setName(name)
            .setKnownClass(knownClass)
            .addAllOwned(BitSets.list(owned));
    return (choices == null ? saved : saved.setChoices(choices.save())).build();
  }

  void acquire(BitSet attributes) {
    owned.or(attributes);
  }
}
