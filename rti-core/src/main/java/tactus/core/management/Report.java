package tactus.core.management;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Message;
import tactus.core.model.InteractionClass;
import tactus.core.model.Transportation;
import tactus.core.region.Extent;
import tactus.core.region.Range;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Send;
import tactus.core.wire.Values;

/** An interaction that the RTI sends. */
final class Report {

  private final Federation federation;
  private final InteractionClass type;
  private final Map<Edition, Map<Integer, Datum>> parameters = new EnumMap<>(Edition.class);
  private final List<Range> ranges = new ArrayList<>();
  private Predicate<Federate> audience = federate -> true;

  private Report(Federation federation, String name) {
    this.federation = federation;
    this.type = requireNonNull(federation.model().interactionClass("HLAmanager." + name), name);
  }

  static Report ofFederation(Federation federation, String name) {
    return new Report(federation, "HLAfederation.HLAreport." + name);
  }

  /** Starts a report that is sent at its subject's point of the {@code HLAfederate} dimension. */
  static Report about(Federation federation, Federate subject, String name) {
    Report report = new Report(federation, "HLAfederate.HLAreport." + name);
    report.ranges.add(pointOf(federation, subject));
    return report.with("HLAfederate", Datum.handle(subject.handle()));
  }

  static Range pointOf(Federation federation, Federate subject) {
    return range(federation, "HLAfederate", subject.handle(), subject.handle() + 1L);
  }

  /** The RTI's messages are never in timestamp order, so they need no sender or serial. */
  static Message message(Delivery sent, @Nullable List<Extent> regions) {
    return new Message(sent, regions, false, 0, "", 0, null);
  }

  static Values encode(Map<Integer, Datum> values, Edition edition) {
    return Values.of(
        values.keySet().stream().mapToInt(each -> each).toArray(),
        values.values().stream().map(each -> each.encode(edition)).toArray(byte[][]::new));
  }

  Report with(String name, Datum value) {
    return with(Edition.EVOLVED, name, value).with(Edition.HLA4, name, value);
  }

  /** Adds a parameter that only one edition has. */
  Report with(Edition edition, String name, Datum value) {
    parameters
        .computeIfAbsent(edition, unused -> new LinkedHashMap<>())
        .put(requireNonNull(type.parameter(name), name).handle(), value);
    return this;
  }

  /** Places it in the {@code HLAserviceGroup} dimension; both ends are included. */
  Report inGroups(int first, int last) {
    ranges.add(range(federation, "HLAserviceGroup", first, last + 1L));
    return this;
  }

  Report onlyTo(Predicate<Federate> federates) {
    audience = federates;
    return this;
  }

  /** For a class that the 2010 MIM lacks: such a federate gets it only if it names the class. */
  Report newIn2025() {
    return onlyTo(
        each ->
            each.recipient().edition() == Edition.HLA4
                || each.subscriptions().interactions().containsKey(type.handle()));
  }

  /** Returns whether anyone would get it. */
  boolean isHeard() {
    Delivery probe = delivery(Values.NONE);
    List<Extent> regions = regions();
    return federation.federates().stream().anyMatch(each -> hears(each, probe, regions));
  }

  void send() {
    Delivery probe = delivery(Values.NONE);
    List<Extent> regions = regions();
    Map<Edition, Message> messages = new EnumMap<>(Edition.class);
    for (Federate receiver : federation.federates()) {
      if (hears(receiver, probe, regions)) {
        Message message =
            messages.computeIfAbsent(
                receiver.recipient().edition(),
                edition ->
                    message(
                        delivery(encode(parameters.getOrDefault(edition, Map.of()), edition)),
                        regions));
        receiver.inbox().post(message, null, message.wantedBy(receiver, null));
      }
    }
  }

  /**
   * A subscription to the root class does not count: it is meant for federates' interactions, not
   * the MOM's.
   */
  private boolean hears(Federate receiver, Delivery probe, @Nullable List<Extent> regions) {
    Delivery wanted =
        audience.test(receiver) ? receiver.subscriptions().interaction(probe, regions) : null;
    return wanted != null
        && Definitions.interactionClass(federation.model(), wanted.interactionClass()).parent()
            != null;
  }

  private @Nullable List<Extent> regions() {
    return ranges.isEmpty() ? null : List.of(new Extent(ranges));
  }

  private Delivery delivery(Values values) {
    return Delivery.interaction(
        type.handle(),
        Handles.INVALID,
        values,
        Send.NO_TAG,
        Transportation.RELIABLE.handle(),
        Handles.INVALID,
        null);
  }

  private static Range range(Federation federation, String dimension, long lower, long upper) {
    return new Range(
        requireNonNull(federation.model().dimension(dimension)).handle(), lower, upper);
  }
}
