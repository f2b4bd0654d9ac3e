package tactus.core.federate;

import static tactus.core.exception.ExceptionName.DELETE_PRIVILEGE_NOT_HELD;

import java.util.BitSet;
import tactus.core.model.ObjectModel;

/** An object instance as one federate knows it. */
public final class KnownObject {
  private final int handle;
  private final String name;
  private final int knownClass;
  private final BitSet owned = new BitSet(0);
  private boolean forgotten;

  KnownObject(int handle, String name, int knownClass) {
    this.handle = handle;
    this.name = name;
    this.knownClass = knownClass;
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

  /** Returns a copy of the attributes that the federate owns. */
  public BitSet owned() {
    return (BitSet) owned.clone();
  }

  /** Returns whether the federate has ceased to know it; what is still queued about it is void. */
  public boolean isForgotten() {
    return forgotten;
  }

  public void checkPrivilegeToDelete() {
    if (!owns(ObjectModel.PRIVILEGE_TO_DELETE)) {
      throw DELETE_PRIVILEGE_NOT_HELD.because(
          "the federate does not own HLAprivilegeToDeleteObject of '" + name + "'");
    }
  }

  void acquire(BitSet attributes) {
    owned.or(attributes);
  }

  public void divest(BitSet attributes) {
    owned.andNot(attributes);
  }

  void forget() {
    forgotten = true;
    owned.clear();
  }
}
