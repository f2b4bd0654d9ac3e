package tactus.core.federate;

import static tactus.core.exception.ExceptionName.INTERACTION_CLASS_NOT_PUBLISHED;
import static tactus.core.exception.ExceptionName.OBJECT_CLASS_NOT_PUBLISHED;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;

/** The classes and class attributes that one federate publishes. */
public final class Publications {
  private final BitSet interactionClasses = new BitSet();
  private final Map<Integer, BitSet> attributesByClass = new HashMap<>();

  /** Classes whose privilege to delete was asked for by name, not just implied. */
  private final BitSet explicitPrivileges = new BitSet();

  public boolean publishesInteraction(int interactionClass) {
    return interactionClasses.get(interactionClass);
  }

  public void checkPublished(InteractionClass interactionClass) {
    if (!publishesInteraction(interactionClass.handle())) {
      throw INTERACTION_CLASS_NOT_PUBLISHED.because(
          "the federate does not publish " + interactionClass.name());
    }
  }

  /** Returns a copy of the attributes that are published at exactly this class. */
  public BitSet attributes(int objectClass) {
    BitSet attributes = attributesByClass.get(objectClass);
    return attributes == null ? new BitSet() : (BitSet) attributes.clone();
  }

  public void checkPublished(ObjectClass objectClass) {
    if (!attributesByClass.containsKey(objectClass.handle())) {
      throw OBJECT_CLASS_NOT_PUBLISHED.because(
          "the federate publishes no attribute of " + objectClass.name());
    }
  }

  void setInteraction(int interactionClass, boolean published) {
    interactionClasses.set(interactionClass, published);
  }

  /** Adds attributes. The first of a class brings the privilege to delete with it (5.1.2). */
  void publish(int objectClass, BitSet attributes) {
    if (attributes.isEmpty()) {
      return;
    }
    BitSet published = attributesByClass.computeIfAbsent(objectClass, unused -> new BitSet());
    if (published.isEmpty()) {
      published.set(ObjectModel.PRIVILEGE_TO_DELETE);
    }
    published.or(attributes);
    if (attributes.get(ObjectModel.PRIVILEGE_TO_DELETE)) {
      explicitPrivileges.set(objectClass);
    }
  }

  /** Removes attributes. An implied privilege to delete goes with the last of the others. */
  void unpublish(int objectClass, BitSet attributes) {
    BitSet left = attributes(objectClass);
    left.andNot(attributes);
    if (attributes.get(ObjectModel.PRIVILEGE_TO_DELETE)) {
      explicitPrivileges.clear(objectClass);
    }
    if (left.cardinality() == 1 && !explicitPrivileges.get(objectClass)) {
      left.clear(ObjectModel.PRIVILEGE_TO_DELETE);
    }
    if (left.isEmpty()) {
      attributesByClass.remove(objectClass);
    } else {
      attributesByClass.put(objectClass, left);
    }
  }
}
