package tactus.core.federate;

import static tactus.core.exception.ExceptionName.ATTRIBUTE_NOT_PUBLISHED;
import static tactus.core.exception.ExceptionName.INTERACTION_CLASS_NOT_PUBLISHED;
import static tactus.core.exception.ExceptionName.OBJECT_CLASS_NOT_PUBLISHED;

import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.saved.SavedDirected;
import tactus.core.saved.SavedPublication;
import tactus.core.saved.SavedState;

/** The classes and class attributes that one federate publishes. */
public final class Publications {
  private final BitSet interactionClasses = new BitSet();
  private final Map<Integer, BitSet> attributesByClass = new TreeMap<>();
  private final Map<Integer, BitSet> directedByClass = new TreeMap<>();

  /** Classes whose privilege to delete was asked for by name, not just implied. */
  private final BitSet explicitPrivileges = new BitSet();

  public IntStream interactionClasses() {
    return interactionClasses.stream();
  }

  public Set<Integer> objectClasses() {
    return Collections.unmodifiableSet(attributesByClass.keySet());
  }

  /** Returns a copy of the attributes that are published at exactly this class. */
  public BitSet attributes(int objectClass) {
    return copyOf(attributesByClass.get(objectClass));
  }

  public Set<Integer> directedClasses() {
    return Collections.unmodifiableSet(directedByClass.keySet());
  }

  /** Returns a copy of the directed interactions that are published at exactly this class. */
  public BitSet directed(int objectClass) {
    return copyOf(directedByClass.get(objectClass));
  }

  public void checkPublished(InteractionClass interactionClass) {
    if (!interactionClasses.get(interactionClass.handle())) {
      throw INTERACTION_CLASS_NOT_PUBLISHED.because(
          "the federate does not publish " + interactionClass.name());
    }
  }

  /** Checks that the class is published in any way, directed or not. */
  public void checkPublishedAtAll(InteractionClass interactionClass) {
    if (directedByClass.values().stream().noneMatch(set -> set.get(interactionClass.handle()))) {
      checkPublished(interactionClass);
    }
  }

  public void checkPublished(InteractionClass interactionClass, ObjectClass target) {
    for (ObjectClass each = target; each != null; each = each.parent()) {
      if (directed(each.handle()).get(interactionClass.handle())) {
        return;
      }
    }
    throw INTERACTION_CLASS_NOT_PUBLISHED.because(
        "the federate does not publish "
            + interactionClass.name()
            + " as directed at "
            + target.name());
  }

  public void checkPublished(ObjectClass objectClass, BitSet attributes) {
    BitSet published = attributes(objectClass.handle());
    if (published.isEmpty()) {
      throw OBJECT_CLASS_NOT_PUBLISHED.because(
          "the federate publishes no attribute of " + objectClass.name());
    }
    int missing = BitSets.minus(attributes, published).nextSetBit(0);
    if (missing >= 0) {
      throw ATTRIBUTE_NOT_PUBLISHED.because(
          "the federate does not publish %s of %s"
              .formatted(Definitions.attribute(objectClass, missing).name(), objectClass.name()));
    }
  }

  public void setDirected(int objectClass, BitSet interactions) {
    set(directedByClass, objectClass, interactions);
  }

  void setInteraction(int interactionClass, boolean published) {
    interactionClasses.set(interactionClass, published);
  }

  /** Adds attributes. The first of a class brings the privilege to delete with it (5.1.2). */
  void publish(int objectClass, BitSet attributes) {
    BitSet published = attributes(objectClass);
    if (published.isEmpty() && !attributes.isEmpty()) {
      published.set(ObjectModel.PRIVILEGE_TO_DELETE);
    }
    published.or(attributes);
    set(attributesByClass, objectClass, published);
    if (attributes.get(ObjectModel.PRIVILEGE_TO_DELETE)) {
      explicitPrivileges.set(objectClass);
    }
  }

  /** Returns what unpublishing would end. An implied privilege goes with the last of the others. */
  BitSet lostWith(int objectClass, BitSet attributes) {
    BitSet published = attributes(objectClass);
    BitSet left = BitSets.minus(published, attributes);
    boolean onlyImplied =
        left.equals(BitSets.of(ObjectModel.PRIVILEGE_TO_DELETE))
            && !explicitPrivileges.get(objectClass);
    return onlyImplied ? published : BitSets.minus(published, left);
  }

  void unpublish(int objectClass, BitSet lost) {
    set(attributesByClass, objectClass, BitSets.minus(attributes(objectClass), lost));
    if (lost.get(ObjectModel.PRIVILEGE_TO_DELETE)) {
      explicitPrivileges.clear(objectClass);
    }
  }

  void save(SavedState.Builder saved) {
    saved.addAllPublishedInteractions(BitSets.list(interactionClasses));
    attributesByClass.forEach(
        (objectClass, attributes) ->
            saved
                .addPublicationsBuilder()
                .setObjectClass(objectClass)
                .addAllAttributes(BitSets.list(attributes))
                .setExplicitPrivilege(explicitPrivileges.get(objectClass)));
    directedByClass.forEach(
        (objectClass, interactions) ->
            interactions.stream()
                .forEach(
                    each ->
                        saved
                            .addDirectedPublicationsBuilder()
                            .setObjectClass(objectClass)
                            .setInteractionClass(each)));
  }

  void restore(SavedState saved) {
    saved.getPublishedInteractionsList().forEach(interactionClasses::set);
    for (SavedPublication each : saved.getPublicationsList()) {
      attributesByClass.put(each.getObjectClass(), BitSets.of(each.getAttributesList()));
      explicitPrivileges.set(each.getObjectClass(), each.getExplicitPrivilege());
    }
    for (SavedDirected each : saved.getDirectedPublicationsList()) {
      directedByClass
          .computeIfAbsent(each.getObjectClass(), unused -> new BitSet())
          .set(each.getInteractionClass());
    }
  }

  private static BitSet copyOf(@Nullable BitSet set) {
    return set == null ? new BitSet() : (BitSet) set.clone();
  }

  private static void set(Map<Integer, BitSet> byClass, int objectClass, BitSet members) {
    if (members.isEmpty()) {
      byClass.remove(objectClass);
    } else {
      byClass.put(objectClass, members);
    }
  }
}
