package tactus.core.object;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Interest;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.Statistics;
import tactus.core.federation.Subscriptions;
import tactus.core.federation.View;
import tactus.core.fedpro.AttributesInScope;
import tactus.core.fedpro.AttributesOutOfScope;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.DiscoverObjectInstance;
import tactus.core.model.ObjectClass;
import tactus.core.model.Switch;
import tactus.core.ordered.Ordered;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;

/**
 * Keeps track of who is to see what of each instance: discovery (6.9), scope (6.17) and, for
 * owners, relevance (6.21). Every change of subscriptions, regions or ownership comes through here,
 * so routing an update needs only each receiver's {@link View#scope}.
 */
public final class Visibility {
  /** How long an instance stays unknown after a local delete, if nothing brings it back sooner. */
  private static final long REDISCOVERY_NANOS = 1_000_000_000;

  private final Federation federation;
  private final List<Consumer<View>> discoveryListeners = new ArrayList<>();

  /** When each instance was last deleted locally by a federate that may rediscover it. */
  private final Map<ObjectInstance, Long> locallyDeleted = new LinkedHashMap<>();

  public Visibility(Federation federation) {
    this.federation = federation;
  }

  public void onDiscovery(Consumer<View> listener) {
    discoveryListeners.add(listener);
  }

  /** Ownership also decides who gets the directed interactions that wait to be matched late. */
  public void ownersChanged(ObjectInstance instance) {
    refresh(instance);
    for (View view : instance.views()) {
      if (!view.federate().subscriptions().directed().isEmpty()) {
        view.federate().inbox().applySubscriptions(false);
      }
    }
  }

  /** For when an instance's owners or regions have changed. */
  public void refresh(ObjectInstance instance) {
    if (instance.isDeleted()) {
      // Those who await its removal must stop reflecting what they no longer subscribe to.
      instance
          .views()
          .forEach(view -> view.setScope(scope(instance, view.federate(), view.knownClass())));
      return;
    }
    for (Federate federate : federation.federates()) {
      refreshView(instance, federate);
    }
    Relevance.advise(instance);
  }

  /** For when a federate's subscriptions have changed in a way that touches these instances. */
  public void refresh(Federate federate, Collection<ObjectInstance> instances) {
    for (ObjectInstance instance : instances) {
      if (instance.isDeleted()) {
        refresh(instance);
      } else if (refreshView(instance, federate)) {
        Relevance.advise(instance);
      }
    }
  }

  /** For when a federate's subscriptions have changed for all instances of a class. */
  public void refresh(Federate federate, ObjectClass objectClass) {
    refresh(federate, federation.instancesOf(objectClass).toList());
  }

  public void tick() {
    long now = federation.nowNanos();
    for (ObjectInstance instance : List.copyOf(locallyDeleted.keySet())) {
      if (now - locallyDeleted.getOrDefault(instance, now) >= REDISCOVERY_NANOS) {
        rediscover(instance);
      }
    }
  }

  /** Works out again, telling no one, what a save leaves out because it follows from the rest. */
  public void restore() {
    for (ObjectInstance instance : federation.instances().all()) {
      instance
          .views()
          .forEach(view -> view.setScope(scope(instance, view.federate(), view.knownClass())));
      instance.views().forEach(view -> view.setAdvisedRates(Relevance.rates(view)));
      if (federation.federates().stream()
          .anyMatch(
              each ->
                  each.findView(instance.handle()) == null
                      && discoverableAs(instance, each) != null)) {
        deletedLocally(instance);
      }
    }
  }

  void deletedLocally(ObjectInstance instance) {
    locallyDeleted.put(instance, federation.nowNanos());
  }

  /**
   * Lets federates that deleted an instance locally discover it again. To be called before an
   * update of it, so that they get that too.
   */
  void rediscover(ObjectInstance instance) {
    if (!locallyDeleted.isEmpty() && locallyDeleted.remove(instance) != null) {
      refresh(instance);
    }
  }

  /** Returns whether anything changed. */
  private boolean refreshView(ObjectInstance instance, Federate federate) {
    View view = federate.findView(instance.handle());
    boolean discovered = view == null;
    if (view == null) {
      ObjectClass candidate = discoverableAs(instance, federate);
      if (candidate == null) {
        return false;
      }
      view = discover(instance, federate, candidate);
    }
    View.Scope before = view.scope();
    View.Scope after = scope(instance, federate, view.knownClass());
    view.setScope(after);
    if (federate.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY)) {
      adviseScope(view, before.attributes(), after.attributes());
    }
    if (discovered) {
      if (federation.autoProvides()) {
        ValueRequests.askOwners(federate, instance, after.attributes(), ByteString.EMPTY);
      }
      for (Consumer<View> listener : discoveryListeners) {
        listener.accept(view);
      }
    }
    return !after.equals(before);
  }

  private @Nullable ObjectClass discoverableAs(ObjectInstance instance, Federate federate) {
    ObjectClass candidate = federate.subscriptions().candidateClass(federation.classOf(instance));
    if (candidate != null && candidate.parent() == null && instance.rtiOwner() != null) {
      // A subscription to the root class is meant for federates' instances, not the MOM's.
      return null;
    }
    if (candidate == null || !scope(instance, federate, candidate).attributes().isEmpty()) {
      return candidate;
    }
    // An attribute whose owner has gone is in no one's scope, but a late joiner may want to adopt
    // it.
    boolean orphaned =
        federate.subscriptions().attributes(candidate.handle()).entrySet().stream()
            .anyMatch(each -> each.getValue().whole() != null && instance.wasOwned(each.getKey()));
    return orphaned ? candidate : null;
  }

  private static View.Scope scope(ObjectInstance instance, Federate federate, ObjectClass at) {
    Subscriptions subscriptions = federate.subscriptions();
    BitSet attributes = new BitSet(0);
    BitSet active = new BitSet(0);
    Map<Integer, Interest> limits = new LinkedHashMap<>();
    for (var entry : subscriptions.attributes(at.handle()).entrySet()) {
      int attribute = entry.getKey();
      View owner = instance.owner(attribute);
      Interest interest = null;
      if (instance.isOwnedByRti(attribute)) {
        interest =
            subscriptions.match(
                entry.getValue(),
                requireNonNull(instance.rtiOwner()).extents(),
                Definitions.attribute(at, attribute).dimensions());
      } else if (owner != null && owner.federate() != federate) {
        interest =
            subscriptions.match(
                entry.getValue(),
                owner.updateExtents(attribute),
                Definitions.attribute(owner.knownClass(), attribute).dimensions());
      }
      if (interest != null) {
        attributes.set(attribute);
        active.set(attribute, interest.active());
        if (interest.isLimited()) {
          limits.put(attribute, interest);
        }
      }
    }
    return attributes.isEmpty()
        ? View.Scope.NONE
        : new View.Scope(
            attributes, active.equals(attributes) ? attributes : active, Ordered.copyOf(limits));
  }

  private View discover(ObjectInstance instance, Federate federate, ObjectClass as) {
    View view =
        federate.know(instance, new KnownObject(instance.handle(), instance.name(), as.handle()));
    DiscoverObjectInstance.Builder discovery =
        DiscoverObjectInstance.newBuilder()
            .setObjectInstance(view.handle())
            .setObjectClass(Handles.objectClass(as.handle()))
            .setObjectInstanceName(instance.name());
    federate.statistics().count(Statistics.Event.DISCOVERED);
    if (instance.producer() != Handles.INVALID && conveysProducer(federate)) {
      discovery.setProducingFederate(Handles.federate(instance.producer()));
    }
    boolean unasked =
        federate.recipient().hasFastPath() && !federate.isOn(Switch.CONVEY_PRODUCING_FEDERATE);
    federate.call(
        CallbackRequest.newBuilder()
            .setDiscoverObjectInstance(discovery)
            .setProducerUnasked(unasked));
    return view;
  }

  /**
   * Given a producer, an Evolved client calls the longer overload, which the federate may not
   * implement. librti chooses for itself.
   */
  private static boolean conveysProducer(Federate federate) {
    return federate.recipient().edition() == Edition.HLA4
        || federate.recipient().hasFastPath()
        || federate.isOn(Switch.CONVEY_PRODUCING_FEDERATE);
  }

  private static void adviseScope(View view, BitSet before, BitSet after) {
    BitSet left = BitSets.minus(before, after);
    if (!left.isEmpty()) {
      view.federate()
          .call(
              CallbackRequest.newBuilder()
                  .setAttributesOutOfScope(
                      AttributesOutOfScope.newBuilder()
                          .setObjectInstance(view.handle())
                          .setAttributes(Handles.attributes(left.stream()))));
    }
    BitSet entered = BitSets.minus(after, before);
    if (!entered.isEmpty()) {
      view.federate()
          .call(
              CallbackRequest.newBuilder()
                  .setAttributesInScope(
                      AttributesInScope.newBuilder()
                          .setObjectInstance(view.handle())
                          .setAttributes(Handles.attributes(entered.stream()))));
    }
  }
}
