package tactus.core.topology;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federate.Publications;
import tactus.core.federation.Federate;
import tactus.core.federation.Subscriptions;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;

/**
 * The classes and attributes that a federate may send in timestamp order, or those that it takes.
 */
final class Interests {
  private final BitSet interactions = new BitSet();
  private final Map<Integer, BitSet> attributesByClass = new HashMap<>();

  /** What a federate may send in timestamp order once it is regulating. */
  static Interests sentBy(Federate federate, ObjectModel model) {
    FederateState state = federate.state();
    Publications publications = state.publications();
    Interests sent = new Interests();
    publications.interactionClasses().forEach(each -> sent.addIfOrdered(state, model, each));
    for (int objectClass : publications.directedClasses()) {
      publications.directed(objectClass).stream()
          .forEach(each -> sent.addIfOrdered(state, model, each));
    }
    for (int objectClass : publications.objectClasses()) {
      sent.addIfOrdered(
          state, Definitions.objectClass(model, objectClass), publications.attributes(objectClass));
    }
    // The 2010 API can change an order only for an instance, so the instances decide whether their
    // class's deletions are in timestamp order.
    List<KnownObject> owned = state.objects().all().stream().filter(KnownObject::ownsAny).toList();
    owned.stream()
        .filter(object -> object.owns(ObjectModel.PRIVILEGE_TO_DELETE))
        .forEach(
            object -> sent.attributes(object.knownClass()).clear(ObjectModel.PRIVILEGE_TO_DELETE));
    for (KnownObject object : owned) {
      ObjectClass known = Definitions.objectClass(model, object.knownClass());
      object.owned().stream()
          .filter(each -> object.order(Definitions.attribute(known, each)) == Order.TIMESTAMP)
          .forEach(sent.attributes(known.handle())::set);
    }
    return sent;
  }

  /**
   * Returns what a federate may receive. It gets the removal of any instance that it knows,
   * subscribed or not.
   */
  static Interests takenBy(Federate federate) {
    Subscriptions subscriptions = federate.subscriptions();
    Interests taken = new Interests();
    subscriptions.interactions().keySet().forEach(taken::addInteraction);
    subscriptions
        .directed()
        .values()
        .forEach(directed -> directed.keySet().forEach(taken::addInteraction));
    for (int objectClass : subscriptions.objectClasses()) {
      subscriptions.attributes(objectClass).keySet().forEach(taken.attributes(objectClass)::set);
    }
    federate.state().objects().all().forEach(object -> taken.attributes(object.knownClass()));
    return taken;
  }

  void addInteraction(int interactionClass) {
    interactions.set(interactionClass);
  }

  void addIfOrdered(FederateState state, ObjectModel model, int interactionClass) {
    Order usual = Definitions.interactionClass(model, interactionClass).order();
    if (state.interactionChoices().order(interactionClass, usual) == Order.TIMESTAMP) {
      addInteraction(interactionClass);
    }
  }

  void addIfOrdered(FederateState state, ObjectClass objectClass, BitSet attributes) {
    attributes.stream()
        .filter(each -> state.defaultOrder(objectClass, each) == Order.TIMESTAMP)
        .forEach(attributes(objectClass.handle())::set);
  }

  /** Returns the live set of a class's attributes, and so makes the class one of the interests. */
  BitSet attributes(int objectClass) {
    return attributesByClass.computeIfAbsent(objectClass, unused -> new BitSet());
  }

  boolean isEmpty() {
    return interactions.isEmpty() && attributesByClass.isEmpty();
  }

  /**
   * Returns the name of a class by which these reach a federate that takes {@code taken}, or null.
   */
  @Nullable String wayTo(Interests taken, ObjectModel model) {
    for (int handle : BitSets.list(interactions)) {
      InteractionClass sent = Definitions.interactionClass(model, handle);
      if (taken.interactions.stream().anyMatch(sent::isOrExtends)) {
        return sent.name();
      }
    }
    for (var sent : attributesByClass.entrySet()) {
      ObjectClass from = Definitions.objectClass(model, sent.getKey());
      for (var wanted : taken.attributesByClass.entrySet()) {
        // An owner may know an instance as a superclass of what the subscriber knows it as.
        boolean related =
            from.isOrExtends(wanted.getKey())
                || Definitions.objectClass(model, wanted.getKey()).isOrExtends(from.handle());
        if (related
            && (sent.getValue().get(ObjectModel.PRIVILEGE_TO_DELETE)
                || sent.getValue().intersects(wanted.getValue()))) {
          return from.name();
        }
      }
    }
    return null;
  }
}
