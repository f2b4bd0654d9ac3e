package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.FederateInternalError;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Delivery;
import tactus.core.wire.Retraction;
import tactus.core.wire.Stamp;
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

  MessageCallbacks(FederateAmbassador federate) {
    this.federate = federate;
    reflections = Overloads.of(federate, "reflectAttributeValues", 9);
    interactions = Overloads.of(federate, "receiveInteraction", 9);
    removals = Overloads.of(federate, "removeObjectInstance", 7);
  }

  void invoke(Delivery message, TimeCodec times) throws FederateInternalError {
    switch (message.kind()) {
      case REFLECTION -> reflect(message, times);
      case INTERACTION -> receive(message, times);
      case DIRECTED ->
          throw new FederateInternalError("IEEE 1516-2010 has no directed interactions");
      case REMOVAL -> remove(message, times);
    }
  }

  private void reflect(Delivery message, TimeCodec times) throws FederateInternalError {
    var object = new ObjectInstanceId(message.object());
    var values = new AttributeValues(message.values());
    var transport = new TransportationTypeId(message.transportation());
    var info = new SupplementalInfo(message.producer(), message.regions());
    byte[] tag = message.tag();
    Stamp stamp = message.stamp();
    if (stamp == null) {
      federate.reflectAttributeValues(object, values, tag, OrderType.RECEIVE, transport, info);
      return;
    }
    var time = times.time(stamp.time());
    RetractionId handle = retraction(stamp, reflections);
    if (handle == null) {
      federate.reflectAttributeValues(
          object, values, tag, sent(stamp), transport, time, received(message), info);
    } else {
      federate.reflectAttributeValues(
          object, values, tag, sent(stamp), transport, time, received(message), handle, info);
    }
  }

  private void receive(Delivery message, TimeCodec times) throws FederateInternalError {
    var kind = new InteractionClassId(message.interactionClass());
    var values = new ParameterValues(message.values());
    var transport = new TransportationTypeId(message.transportation());
    var info = new SupplementalInfo(message.producer(), message.regions());
    byte[] tag = message.tag();
    Stamp stamp = message.stamp();
    if (stamp == null) {
      federate.receiveInteraction(kind, values, tag, OrderType.RECEIVE, transport, info);
      return;
    }
    var time = times.time(stamp.time());
    RetractionId handle = retraction(stamp, interactions);
    if (handle == null) {
      federate.receiveInteraction(
          kind, values, tag, sent(stamp), transport, time, received(message), info);
    } else {
      federate.receiveInteraction(
          kind, values, tag, sent(stamp), transport, time, received(message), handle, info);
    }
  }

  private void remove(Delivery message, TimeCodec times) throws FederateInternalError {
    var object = new ObjectInstanceId(message.object());
    var info = new SupplementalInfo(message.producer(), message.regions());
    byte[] tag = message.tag();
    Stamp stamp = message.stamp();
    if (stamp == null) {
      federate.removeObjectInstance(object, tag, OrderType.RECEIVE, info);
      return;
    }
    var time = times.time(stamp.time());
    RetractionId handle = retraction(stamp, removals);
    if (handle == null) {
      federate.removeObjectInstance(object, tag, sent(stamp), time, received(message), info);
    } else {
      federate.removeObjectInstance(
          object, tag, sent(stamp), time, received(message), handle, info);
    }
  }

  /** Returns the handle for the longer callback, or null where the shorter one is to be called. */
  private static @Nullable RetractionId retraction(Stamp stamp, Overloads overloads) {
    Retraction retraction = stamp.retraction();
    return retraction == null || overloads == Overloads.ONLY_SHORT
        ? null
        : new RetractionId(retraction);
  }

  private static OrderType sent(Stamp stamp) {
    return stamp.sentInTimestampOrder() ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  private static OrderType received(Delivery message) {
    return message.receivedInTimestampOrder() ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }
}
