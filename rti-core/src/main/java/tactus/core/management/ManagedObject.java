package tactus.core.management;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Message;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.RtiOwner;
import tactus.core.federation.View;
import tactus.core.model.ObjectClass;
import tactus.core.model.StandardNames;
import tactus.core.model.Switch;
import tactus.core.model.Transportation;
import tactus.core.region.Extent;
import tactus.core.region.Range;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Send;
import tactus.core.wire.Values;

/** An instance that the RTI has registered, and when each of its attributes is updated. */
final class ManagedObject implements RtiOwner {
  private final Federation federation;
  private final ObjectClass type;
  private final @Nullable Range point;
  private final Map<Integer, Supplier<Datum>> sources = new LinkedHashMap<>();
  private final BitSet conditional = new BitSet();
  private final BitSet periodic = new BitSet();
  private final BitSet due = new BitSet();

  /** The conditional attributes as they last were. They are followed only while it is known. */
  private final Map<Integer, Datum> last = new LinkedHashMap<>();

  private final ObjectInstance instance;

  /**
   * Registers the instance. It owns nothing until its attributes are added.
   *
   * @param subject null for the federation
   */
  ManagedObject(Federation federation, @Nullable Federate subject) {
    this.federation = federation;
    String className = subject == null ? "HLAfederation" : "HLAfederate";
    type = requireNonNull(federation.model().objectClass("HLAmanager." + className));
    point = subject == null ? null : Report.pointOf(federation, subject);
    instance =
        subject == null
            ? federation.instances().manage(0, className, type.handle(), this)
            : federation
                .instances()
                .manage(subject.handle(), className + subject.handle(), type.handle(), this);
    addStatic(StandardNames.PRIVILEGE_TO_DELETE, Datum::fields);
    String version =
        Objects.requireNonNullElse(
            ManagedObject.class.getPackage().getImplementationVersion(), "unreleased");
    addStatic("HLARTIversion", () -> Datum.text("Tactus " + version));
  }

  ObjectInstance instance() {
    return instance;
  }

  void addStatic(String name, Supplier<Datum> source) {
    sources.put(handleOf(name), source);
  }

  void addConditional(String name, Supplier<Datum> source) {
    addStatic(name, source);
    conditional.set(handleOf(name));
  }

  void addPeriodic(String name, Supplier<Datum> source) {
    addStatic(name, source);
    periodic.set(handleOf(name));
  }

  @Override
  public boolean owns(int attribute) {
    return sources.containsKey(attribute);
  }

  @Override
  public @Nullable List<Extent> extents() {
    return point == null ? null : List.of(new Extent(List.of(point)));
  }

  @Override
  public boolean isNear(Extent region) {
    Range range = point == null ? null : region.range(point.dimension());
    return point != null && range != null && range.overlaps(point);
  }

  @Override
  public void request(BitSet attributes) {
    if (isKnown()) {
      attributes.stream().filter(this::owns).forEach(due::set);
    }
  }

  void requestPeriodic() {
    request(periodic);
  }

  boolean isKnown() {
    return !instance.isDeleted() && !instance.views().isEmpty();
  }

  /** Takes the conditional attributes' present values as those that later ones differ from. */
  void startFollowing() {
    conditional.stream().forEach(attribute -> last.put(attribute, valueOf(attribute)));
  }

  /** Updates what has changed and what has been asked for. */
  void update() {
    for (int each = conditional.nextSetBit(0); each >= 0; each = conditional.nextSetBit(each + 1)) {
      Datum value = valueOf(each);
      if (!value.equals(last.put(each, value))) {
        due.set(each);
      }
    }
    if (!due.isEmpty()) {
      reflect();
      due.clear();
    }
  }

  /** Deletes the instance, and tells those who know it. */
  void delete() {
    federation.instances().delete(instance);
    Delivery removal = Delivery.removal(instance.handle(), Send.NO_TAG, Handles.INVALID, null);
    Message message = Report.message(removal, null);
    for (View view : List.copyOf(instance.views())) {
      view.federate().inbox().post(message, view, removal);
    }
  }

  /**
   * Works out only the values that some federate will get. Some are costly, and reading the time
   * spent granted or advancing resets it.
   */
  private void reflect() {
    BitSet inScope = new BitSet();
    instance.views().forEach(view -> inScope.or(view.scope().attributes()));
    Map<Integer, Datum> values = new TreeMap<>();
    BitSets.both(due, inScope).stream()
        .forEach(attribute -> values.put(attribute, valueOf(attribute)));
    Map<Edition, Message> messages = new EnumMap<>(Edition.class);
    List<Extent> extents = extents();
    for (View view : instance.views()) {
      Federate receiver = view.federate();
      if (due.intersects(view.scope().attributes())) {
        Message message =
            messages.computeIfAbsent(
                receiver.recipient().edition(),
                edition -> reflection(Report.encode(values, edition)));
        Delivery wanted = requireNonNull(message.wantedBy(receiver, view));
        if (extents != null && receiver.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)) {
          wanted = wanted.conveying(Extent.convey(extents));
        }
        receiver.inbox().post(message, view, wanted);
      }
    }
  }

  private Message reflection(Values values) {
    return Report.message(
        Delivery.reflection(
            instance.handle(),
            values,
            Send.NO_TAG,
            Transportation.RELIABLE.handle(),
            Handles.INVALID,
            null),
        null);
  }

  private Datum valueOf(int attribute) {
    return requireNonNull(sources.get(attribute)).get();
  }

  private int handleOf(String name) {
    return requireNonNull(type.attribute(name), name).handle();
  }
}
