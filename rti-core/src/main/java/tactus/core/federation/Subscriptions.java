package tactus.core.federation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.KnownObject;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.wire.Delivery;
import tactus.core.wire.Values;

/** The classes and class attributes that one federate subscribes to. */
public final class Subscriptions {
  private final BitSet interactionClasses = new BitSet();
  private final Map<Integer, BitSet> attributesByClass = new HashMap<>();

  public void setInteraction(int interactionClass, boolean subscribed) {
    interactionClasses.set(interactionClass, subscribed);
  }

  public void subscribe(int objectClass, BitSet attributes) {
    if (!attributes.isEmpty()) {
      attributesByClass.computeIfAbsent(objectClass, unused -> new BitSet()).or(attributes);
    }
  }

  public void unsubscribe(int objectClass, BitSet attributes) {
    attributesByClass.computeIfPresent(
        objectClass,
        (unused, subscribed) -> {
          subscribed.andNot(attributes);
          return subscribed.isEmpty() ? null : subscribed;
        });
  }

  public void unsubscribe(int objectClass) {
    attributesByClass.remove(objectClass);
  }

  /** Returns the class that an instance would be discovered as: the nearest that is subscribed. */
  public @Nullable ObjectClass candidateClass(ObjectClass registeredClass) {
    ObjectClass candidate = registeredClass;
    while (candidate != null && !attributesByClass.containsKey(candidate.handle())) {
      candidate = candidate.parent();
    }
    return candidate;
  }

  public boolean includesAny(int objectClass, BitSet attributes) {
    BitSet subscribed = attributesByClass.get(objectClass);
    return subscribed != null && subscribed.intersects(attributes);
  }

  /** Returns what the federate wants of an update to an instance it knows, or null for nothing. */
  public @Nullable Delivery reflection(Delivery update, KnownObject object) {
    BitSet subscribed = attributesByClass.get(object.knownClass());
    Values values = subscribed == null ? Values.NONE : update.values().retain(subscribed::get);
    return values.isEmpty() ? null : update.narrowed(update.target(), values);
  }

  /** Returns an interaction as the nearest subscribed class, or null if there is none. */
  public @Nullable Delivery interaction(Delivery sent, InteractionClass sentClass) {
    if (interactionClasses.get(sentClass.handle())) {
      return sent;
    }
    InteractionClass parent = sentClass.parent();
    while (parent != null && !interactionClasses.get(parent.handle())) {
      parent = parent.parent();
    }
    return parent == null ? null : promoted(sent, parent);
  }

  private static Delivery promoted(Delivery sent, InteractionClass superclass) {
    return sent.narrowed(
        superclass.handle(), sent.values().retain(handle -> superclass.parameter(handle) != null));
  }
}
