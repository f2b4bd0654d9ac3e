package tactus.core.multicast;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federate.OwnRegions;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.View;
import tactus.core.fedpro.MulticastFilter;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Parameter;
import tactus.core.model.Switch;
import tactus.core.region.Extent;
import tactus.core.wire.Delivery;
import tactus.core.wire.Handles;
import tactus.core.wire.Send;
import tactus.core.wire.Values;

/**
 * Who wants a stream as things stand, by the rules that the executive itself routes by.
 *
 * @param attributes those of an update that may be multicast
 * @param classHandle the instance's registered class, or the interaction class
 * @param filters for each federate that wants it, and could take it from a group
 * @param others whether a federate that cannot take it from a group wants it, or may want it by the
 *     time it is delivered
 */
record Audience(
    int transportation,
    List<Integer> attributes,
    int classHandle,
    Map<Federate, MulticastFilter> filters,
    boolean others) {
  /** Returns null if the stream is not best-effort, or has ended. */
  static @Nullable Audience of(Federation federation, Federate sender, int stream, StreamKey key) {
    if (!federation.federates().contains(sender) || !takesPart(sender)) {
      return null;
    }
    return key.update()
        ? ofUpdates(federation, sender.findView(key.target()), stream)
        : ofInteractions(federation, sender, stream, key);
  }

  static boolean takesPart(Federate federate) {
    return federate.recipient().canMulticast() && federate.hasMirror() && !federate.isFrozen();
  }

  static boolean isBestEffort(ObjectModel model, int transportation) {
    return !requireNonNull(model.transportation(transportation)).reliable();
  }

  /**
   * Only the executive can hold a message until an advance, convey its regions, or match it late.
   */
  private static boolean canReceive(Federate federate) {
    return takesPart(federate)
        && (!federate.time().isConstrained() || federate.time().hasAsynchronousDelivery())
        && federate.time().constraint() != TimeState.Status.PENDING
        && !federate.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)
        && !isLate(federate);
  }

  private static boolean isLate(Federate federate) {
    return federate.isOn(Switch.DELAY_SUBSCRIPTION_EVALUATION);
  }

  private static @Nullable Audience ofUpdates(
      Federation federation, @Nullable View owner, int stream) {
    if (owner == null || owner.instance().isDeleted()) {
      return null;
    }
    TreeMap<Integer, List<Integer>> byTransportation =
        owner.known().owned().stream()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    attribute ->
                        owner
                            .known()
                            .transportation(Definitions.attribute(owner.knownClass(), attribute)),
                    TreeMap::new,
                    Collectors.toList()));
    byTransportation.keySet().removeIf(each -> !isBestEffort(federation.model(), each));
    if (byTransportation.isEmpty()) {
      return null;
    }
    List<Integer> attributes = byTransportation.firstEntry().getValue();
    Map<Federate, MulticastFilter> filters = new LinkedHashMap<>();
    boolean others = false;
    for (View view : owner.instance().views()) {
      List<Integer> inScope = attributes.stream().filter(view.scope().attributes()::get).toList();
      if (!inScope.isEmpty() && canReceive(view.federate()) && view.scope().limits().isEmpty()) {
        filters.put(
            view.federate(),
            MulticastFilter.newBuilder().setStream(stream).addAllMembers(inScope).build());
      } else {
        others |= view != owner && (!inScope.isEmpty() || isLate(view.federate()));
      }
    }
    return new Audience(
        byTransportation.firstKey(),
        attributes,
        owner.instance().registeredClass(),
        filters,
        others);
  }

  private static @Nullable Audience ofInteractions(
      Federation federation, Federate sender, int stream, StreamKey key) {
    InteractionClass sentClass = Definitions.interactionClass(federation.model(), key.target());
    int transportation =
        sender
            .state()
            .interactionChoices()
            .transportation(key.target(), sentClass.transportation());
    OwnRegions own = sender.state().regions();
    if (!isBestEffort(federation.model(), transportation)
        || !key.regions().stream().allMatch(own::contains)
        || sentClass.name().startsWith("HLAinteractionRoot.HLAmanager")) {
      return null;
    }
    List<Extent> regions =
        key.regions().isEmpty()
            ? null
            : key.regions().stream().map(region -> own.get(region).extent()).toList();
    Delivery sample =
        Delivery.interaction(
            key.target(),
            Handles.INVALID,
            Values.NONE,
            Send.NO_TAG,
            transportation,
            sender.handle(),
            null);
    Map<Federate, MulticastFilter> filters = new LinkedHashMap<>();
    boolean others = false;
    for (Federate receiver : federation.federates()) {
      Delivery wanted =
          receiver == sender ? null : receiver.subscriptions().interaction(sample, regions);
      if (wanted != null && canReceive(receiver)) {
        filters.put(
            receiver,
            MulticastFilter.newBuilder()
                .setStream(stream)
                .setInteractionClass(wanted.interactionClass())
                .addAllMembers(
                    Definitions.interactionClass(federation.model(), wanted.interactionClass())
                        .parameters()
                        .stream()
                        .map(Parameter::handle)
                        .toList())
                .build());
      } else {
        others |= receiver != sender && (wanted != null || isLate(receiver));
      }
    }
    return new Audience(transportation, List.of(), key.target(), filters, others);
  }
}
