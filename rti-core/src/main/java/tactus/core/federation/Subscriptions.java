package tactus.core.federation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.region.Extent;
import tactus.core.region.Region;
import tactus.core.region.RegionIndex;
import tactus.core.saved.SavedDirected;
import tactus.core.saved.SavedFederate;
import tactus.core.saved.SavedSubscription;
import tactus.core.wire.Delivery;

/** All that one federate subscribes to, with an index of the regions that it does so in. */
public final class Subscriptions {
  private final FederateState state;
  private final Map<Integer, Subscription> interactions = new HashMap<>();
  private final Map<Integer, Map<Integer, Subscription>> attributesByClass = new HashMap<>();

  /** By object class and interaction class: whether the subscription is universal. */
  private final Map<Integer, Map<Integer, Boolean>> directedByClass = new TreeMap<>();

  private final RegionIndex index = new RegionIndex();
  private final Map<Region, Integer> uses = new LinkedHashMap<>();

  Subscriptions(FederateState state) {
    this.state = state;
  }

  public Map<Integer, Subscription> interactions() {
    return Collections.unmodifiableMap(interactions);
  }

  public Set<Integer> objectClasses() {
    return Collections.unmodifiableSet(attributesByClass.keySet());
  }

  /** Returns the subscriptions at exactly this class, by attribute. */
  public Map<Integer, Subscription> attributes(int objectClass) {
    return attributesByClass.getOrDefault(objectClass, Map.of());
  }

  public Map<Integer, Map<Integer, Boolean>> directed() {
    return Collections.unmodifiableMap(directedByClass);
  }

  /** Subscribes in a region, or the default one for null. A null interest unsubscribes. */
  public void setInteraction(
      int interactionClass, @Nullable Region region, @Nullable Interest interest) {
    set(interactions, interactionClass, region, interest);
  }

  /**
   * Subscribes in a region, or the default one for null. A null interest unsubscribes.
   *
   * @return whether instances outside the region may be affected too
   */
  public boolean setAttribute(
      int objectClass, int attribute, @Nullable Region region, @Nullable Interest interest) {
    Map<Integer, Subscription> attributes =
        attributesByClass.computeIfAbsent(objectClass, unused -> new TreeMap<>());
    boolean widespread = set(attributes, attribute, region, interest);
    if (attributes.isEmpty()) {
      attributesByClass.remove(objectClass);
    }
    return widespread;
  }

  /** Unsubscribes from every attribute of a class, in every region. */
  public void clear(int objectClass) {
    for (Subscription subscription : attributes(objectClass).values()) {
      subscription.regional().keySet().forEach(region -> countUse(region, -1));
    }
    attributesByClass.remove(objectClass);
  }

  /** Subscribes to a directed interaction; null for {@code universal} unsubscribes. */
  public void setDirected(int objectClass, int interactionClass, @Nullable Boolean universal) {
    directedByClass
        .computeIfAbsent(objectClass, unused -> new TreeMap<>())
        .compute(interactionClass, (unused, old) -> universal);
    directedByClass.values().removeIf(Map::isEmpty);
  }

  public boolean uses(Region region) {
    return index.contains(region);
  }

  public void moved(Region region) {
    index.put(region);
  }

  /** Returns the class that an instance would be discovered as: the nearest that is subscribed. */
  public @Nullable ObjectClass candidateClass(ObjectClass registeredClass) {
    ObjectClass candidate = registeredClass;
    while (candidate != null && !attributesByClass.containsKey(candidate.handle())) {
      candidate = candidate.parent();
    }
    return candidate;
  }

  /**
   * Returns the interest in what is sent in some regions, or null if none of them is of interest.
   *
   * @param sent null for the default region
   */
  public @Nullable Interest match(
      Subscription subscription, @Nullable List<Extent> sent, Set<Integer> dimensions) {
    if (sent == null) {
      return subscription.overall();
    }
    List<Interest> found = new ArrayList<>();
    for (Extent extent : sent) {
      Interest whole = subscription.whole();
      if (whole != null && !extent.isEmpty()) {
        found.add(whole);
      }
      index.search(
          extent,
          region -> {
            Interest interest = subscription.regional().get(region);
            if (interest != null && region.extent().overlaps(extent, dimensions, state.model())) {
              found.add(interest);
            }
          });
    }
    return found.stream().reduce(Interest::strongest).orElse(null);
  }

  /** Returns an interaction as the nearest class that is subscribed in its regions, or null. */
  public @Nullable Delivery interaction(Delivery sent, @Nullable List<Extent> regions) {
    InteractionClass sentClass =
        Definitions.interactionClass(state.model(), sent.interactionClass());
    for (InteractionClass each = sentClass; each != null; each = each.parent()) {
      Subscription subscription = interactions.get(each.handle());
      if (subscription != null && match(subscription, regions, sentClass.dimensions()) != null) {
        return each == sentClass ? sent : promoted(sent, each);
      }
    }
    return null;
  }

  /** Returns a directed interaction as the nearest class that is subscribed for it, or null. */
  public @Nullable Delivery directed(Delivery sent, KnownObject target) {
    InteractionClass each = state.model().interactionClass(sent.interactionClass());
    for (; each != null; each = each.parent()) {
      for (ObjectClass at = state.classOf(target); at != null; at = at.parent()) {
        Boolean universal = directedByClass.getOrDefault(at.handle(), Map.of()).get(each.handle());
        if (universal != null && (universal || target.ownsAny())) {
          return promoted(sent, each);
        }
      }
    }
    return null;
  }

  void save(SavedFederate.Builder saved) {
    save(saved, 0, interactions);
    attributesByClass.forEach((objectClass, attributes) -> save(saved, objectClass, attributes));
    directedByClass.forEach(
        (objectClass, directed) ->
            directed.forEach(
                (interactionClass, universal) ->
                    saved
                        .addDirectedSubscriptionsBuilder()
                        .setObjectClass(objectClass)
                        .setInteractionClass(interactionClass)
                        .setUniversal(universal)));
  }

  private static void save(
      SavedFederate.Builder saved, int objectClass, Map<Integer, Subscription> subscriptions) {
    subscriptions.forEach(
        (member, subscription) -> {
          Map<Integer, Interest> byRegion = new LinkedHashMap<>();
          byRegion.compute(0, (unused, none) -> subscription.whole());
          subscription
              .regional()
              .forEach((region, interest) -> byRegion.put(region.handle(), interest));
          byRegion.forEach(
              (region, interest) ->
                  saved
                      .addSubscriptionsBuilder()
                      .setObjectClass(objectClass)
                      .setMember(member)
                      .setRegion(region)
                      .setActive(interest.active())
                      .setRate(interest.rate()));
        });
  }

  void restore(SavedFederate saved) {
    for (SavedSubscription each : saved.getSubscriptionsList()) {
      Region region = each.getRegion() == 0 ? null : state.regions().get(each.getRegion());
      Interest interest =
          each.getRate().isEmpty()
              ? Interest.of(each.getActive())
              : Interest.of(each.getActive(), each.getRate(), state.model());
      if (each.getObjectClass() == 0) {
        setInteraction(each.getMember(), region, interest);
      } else {
        setAttribute(each.getObjectClass(), each.getMember(), region, interest);
      }
    }
    for (SavedDirected each : saved.getDirectedSubscriptionsList()) {
      setDirected(each.getObjectClass(), each.getInteractionClass(), each.getUniversal());
    }
  }

  private boolean set(
      Map<Integer, Subscription> subscriptions,
      int member,
      @Nullable Region region,
      @Nullable Interest interest) {
    Subscription subscription = subscriptions.computeIfAbsent(member, unused -> new Subscription());
    Interest before = subscription.overall();
    Interest old = subscription.set(region, interest);
    if (region != null) {
      countUse(region, (interest == null ? 0 : 1) - (old == null ? 0 : 1));
    }
    if (subscription.isEmpty()) {
      subscriptions.remove(member);
    }
    return region == null
        ? !Objects.equals(old, interest)
        : !Objects.equals(before, subscription.overall());
  }

  private void countUse(Region region, int change) {
    int count = uses.getOrDefault(region, 0) + change;
    if (count == 0) {
      uses.remove(region);
      index.remove(region);
    } else if (uses.put(region, count) == null) {
      index.put(region);
    }
  }

  private static Delivery promoted(Delivery sent, InteractionClass superclass) {
    return sent.narrowed(
        superclass.handle(), sent.values().retain(handle -> superclass.parameter(handle) != null));
  }
}
