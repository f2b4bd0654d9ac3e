package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.FederateInternalError;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.Retraction;
import tactus.librti.value.AttributeValues;
import tactus.librti.value.InteractionClassId;
import tactus.librti.value.ObjectInstanceId;
import tactus.librti.value.ParameterValues;
import tactus.librti.value.RetractionId;
import tactus.librti.value.TimeCodec;
import tactus.librti.value.TransportationTypeId;

/** Gives a federate its reflections, interactions and removals. */
final class MessageCallbacks {
  private final FederateAmbassador federate;
  private final Overloads reflections;
  private final Overloads interactions;
  private final Overloads removals;
  private final Recent<InteractionClassId> classes = new Recent<>(InteractionClassId::new);
  private final Recent<ObjectInstanceId> objects = new Recent<>(ObjectInstanceId::new);
  private final Recent<TransportationTypeId> transportations =
      new Recent<>(TransportationTypeId::new);
  private final Recent<SupplementalInfo> infos =
      new Recent<>(producer -> new SupplementalInfo(producer, null));

  MessageCallbacks(FederateAmbassador federate) {
    this.federate = federate;
    reflections = Overloads.of(federate, "reflectAttributeValues", 9);
    interactions = Overloads.of(federate, "receiveInteraction", 9);
    removals = Overloads.of(federate, "removeObjectInstance", 7);
  }

  void invoke(DeliveryReader message, TimeCodec times) throws FederateInternalError {
    switch (message.kind()) {
      case REFLECTION -> reflect(message, times);
      case INTERACTION -> receive(message, times);
      case DIRECTED ->
          throw new FederateInternalError("IEEE 1516-2010 has no directed interactions");
      case REMOVAL -> remove(message, times);
    }
  }

  private void reflect(DeliveryReader message, TimeCodec times) throws FederateInternalError {
    var object = objects.of(message.object());
    var values = new AttributeValues(message.handles(), message.values());
    var transport = transportations.of(message.transportation());
    var info = infoOf(message);
    byte[] tag = message.tag();
    if (!message.isTimed()) {
      federate.reflectAttributeValues(object, values, tag, OrderType.RECEIVE, transport, info);
      return;
    }
    var time = times.time(message.time());
    RetractionId handle = retraction(message, reflections);
    if (handle == null) {
      federate.reflectAttributeValues(
          object, values, tag, sent(message), transport, time, received(message), info);
    } else {
      federate.reflectAttributeValues(
          object, values, tag, sent(message), transport, time, received(message), handle, info);
    }
  }

  private void receive(DeliveryReader message, TimeCodec times) throws FederateInternalError {
    var kind = classes.of(message.interactionClass());
    var values = new ParameterValues(message.handles(), message.values());
    var transport = transportations.of(message.transportation());
    var info = infoOf(message);
    byte[] tag = message.tag();
    if (!message.isTimed()) {
      federate.receiveInteraction(kind, values, tag, OrderType.RECEIVE, transport, info);
      return;
    }
    var time = times.time(message.time());
    RetractionId handle = retraction(message, interactions);
    if (handle == null) {
      federate.receiveInteraction(
          kind, values, tag, sent(message), transport, time, received(message), info);
    } else {
      federate.receiveInteraction(
          kind, values, tag, sent(message), transport, time, received(message), handle, info);
    }
  }

  private void remove(DeliveryReader message, TimeCodec times) throws FederateInternalError {
    var object = objects.of(message.object());
    var info = infoOf(message);
    byte[] tag = message.tag();
    if (!message.isTimed()) {
      federate.removeObjectInstance(object, tag, OrderType.RECEIVE, info);
      return;
    }
    var time = times.time(message.time());
    RetractionId handle = retraction(message, removals);
    if (handle == null) {
      federate.removeObjectInstance(object, tag, sent(message), time, received(message), info);
    } else {
      federate.removeObjectInstance(
          object, tag, sent(message), time, received(message), handle, info);
    }
  }

  /** Returns the handle for the longer callback, or null where the shorter one is to be called. */
  private static @Nullable RetractionId retraction(DeliveryReader message, Overloads overloads) {
    Retraction retraction = message.retraction();
    return retraction == null || overloads == Overloads.ONLY_SHORT
        ? null
        : new RetractionId(retraction);
  }

  private static OrderType sent(DeliveryReader message) {
    return message.retraction() != null ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  private static OrderType received(DeliveryReader message) {
    return message.receivedInTimestampOrder() ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  private SupplementalInfo infoOf(DeliveryReader message) {
    return message.regions() == null
        ? infos.of(message.producer())
        : new SupplementalInfo(message.producer(), message.regions());
  }
}
