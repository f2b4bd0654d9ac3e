package tactus.core.federation;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.KnownObject;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.model.ObjectClass;
import tactus.core.region.Extent;
import tactus.core.region.Region;
import tactus.core.saved.SavedFederate;
import tactus.core.wire.Handles;

/** What the executive keeps about one federate and one instance that it knows. */
public final class View {
  private final Federate federate;
  private final ObjectInstance instance;
  private final KnownObject known;
  private Scope scope = Scope.NONE;

  // Most views never fill these, so they start as a shared empty map.
  private Map<Integer, Set<Region>> updateRegions = Map.of();
  private Map<Integer, String> advisedRates = Map.of();
  private Map<Integer, Long> lastReflectedNanos = Map.of();
  private boolean ended;
  private boolean updated;
  private boolean reflected;

  /**
   * The attributes that a federate is to reflect.
   *
   * @param active those among them that it subscribes to actively
   * @param limits those among them that it wants at a reduced rate
   */
  public record Scope(BitSet attributes, BitSet active, Map<Integer, Interest> limits) {
    public static final Scope NONE = new Scope(new BitSet(0), new BitSet(0), Map.of());
  }

  View(Federate federate, ObjectInstance instance, KnownObject known) {
    this.federate = federate;
    this.instance = instance;
    this.known = known;
  }

  public Federate federate() {
    return federate;
  }

  public ObjectInstance instance() {
    return instance;
  }

  public KnownObject known() {
    return known;
  }

  public ObjectClass knownClass() {
    return federate.state().classOf(known);
  }

  public ObjectInstanceHandle handle() {
    return Handles.objectInstance(instance.handle());
  }

  public Scope scope() {
    return scope;
  }

  public void setScope(Scope scope) {
    this.scope = scope;
  }

  /** Returns the attributes whose updates the owner was advised to turn on, with their rates. */
  public Map<Integer, String> advisedRates() {
    return advisedRates;
  }

  public void setAdvisedRates(Map<Integer, String> advisedRates) {
    this.advisedRates = advisedRates;
  }

  /** Returns whether the federate has ceased to know the instance; what is queued is then void. */
  public boolean hasEnded() {
    return ended;
  }

  /** Returns where the federate updates an attribute, or null for the default region. */
  public @Nullable List<Extent> updateExtents(int attribute) {
    Set<Region> regions = updateRegions.get(attribute);
    return regions == null ? null : regions.stream().map(Region::extent).toList();
  }

  public void associate(int attribute, Region region) {
    if (updateRegions.isEmpty()) {
      updateRegions = new TreeMap<>();
    }
    updateRegions.computeIfAbsent(attribute, unused -> new LinkedHashSet<>()).add(region);
    instance.table().setUse(region, this, true);
  }

  public void unassociate(int attribute, Region region) {
    Set<Region> regions = updateRegions.get(attribute);
    if (regions != null && regions.remove(region)) {
      updateRegions.values().removeIf(Set::isEmpty);
      boolean stillUsed = updateRegions.values().stream().anyMatch(set -> set.contains(region));
      instance.table().setUse(region, this, stillUsed);
    }
  }

  /** Gives up attributes, and with them their regions and the advice about them. */
  public void divest(BitSet attributes) {
    known.divest(attributes);
    attributes.stream().forEach(this::unassociateAll);
  }

  /** Returns whether a reduced rate allows a reflection now, and if so counts one. */
  public boolean takeTurn(int attribute, long nowNanos) {
    Interest limit = scope.limits().get(attribute);
    if (limit == null) {
      return true;
    }
    Long last = lastReflectedNanos.get(attribute);
    if (last != null && (nowNanos - last) * limit.hertz() < 1e9) {
      return false;
    }
    if (lastReflectedNanos.isEmpty()) {
      lastReflectedNanos = new LinkedHashMap<>();
    }
    lastReflectedNanos.put(attribute, nowNanos);
    return true;
  }

  boolean wasUpdated() {
    return updated;
  }

  void markUpdated() {
    updated = true;
  }

  boolean wasReflected() {
    return reflected;
  }

  void markReflected() {
    reflected = true;
  }

  void end() {
    ended = true;
    List.copyOf(updateRegions.keySet()).forEach(this::unassociateAll);
    instance.remove(this);
  }

  void save(SavedFederate.Builder saved) {
    updateRegions.forEach(
        (attribute, regions) ->
            saved
                .addAssociationsBuilder()
                .setInstance(instance.handle())
                .setAttribute(attribute)
                .addAllRegions(regions.stream().map(Region::handle).toList()));
  }

  private void unassociateAll(int attribute) {
    List.copyOf(updateRegions.getOrDefault(attribute, Set.of()))
        .forEach(region -> unassociate(attribute, region));
  }
}
