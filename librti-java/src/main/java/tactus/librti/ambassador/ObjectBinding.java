package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;
import static tactus.librti.value.ToWire.wireNames;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Send;
import tactus.librti.value.ObjectInstanceId;

/** Object management (clause 6). */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
interface ObjectBinding extends Binding {
  @Override
  default void deleteObjectInstance(ObjectInstanceHandle object, byte @Nullable [] tag) {
    services().objects().deleteObjectInstance(wire(object), wire(tag));
  }

  @Override
  default MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle object, byte @Nullable [] tag, LogicalTime time) {
    return Messages.retractionReturn(
        services().objects().deleteObjectInstanceWithTime(wire(object), wire(tag), bits(time)));
  }

  @Override
  default void localDeleteObjectInstance(ObjectInstanceHandle object) {
    services().objects().localDeleteObjectInstance(wire(object));
  }

  @Override
  default void queryAttributeTransportationType(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    services().objects().queryAttributeTransportationType(wire(object), wire(attribute));
  }

  @Override
  default void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass) {
    services().objects().queryInteractionTransportationType(wire(federate), wire(interactionClass));
  }

  @Override
  default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass) {
    return new ObjectInstanceId(services().objects().registerObjectInstance(wire(objectClass)));
  }

  @Override
  default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String name) {
    return new ObjectInstanceId(
        services().objects().registerObjectInstanceWithName(wire(objectClass), wire(name)));
  }

  @Override
  default void releaseMultipleObjectInstanceName(Set<String> names) {
    services().objects().releaseMultipleObjectInstanceNames(wireNames(names));
  }

  @Override
  default void releaseObjectInstanceName(String name) {
    services().objects().releaseObjectInstanceName(wire(name));
  }

  @Override
  default void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle object,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation) {
    services()
        .objects()
        .requestAttributeTransportationTypeChange(
            wire(object), wire(attributes), wire(transportation));
  }

  @Override
  default void requestAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] tag) {
    services()
        .objects()
        .requestClassAttributeValueUpdate(wire(objectClass), wire(attributes), wire(tag));
  }

  @Override
  default void requestAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    services()
        .objects()
        .requestInstanceAttributeValueUpdate(wire(object), wire(attributes), wire(tag));
  }

  @Override
  default void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation) {
    services()
        .objects()
        .requestInteractionTransportationTypeChange(wire(interactionClass), wire(transportation));
  }

  @Override
  default void reserveMultipleObjectInstanceName(Set<String> names) {
    services().objects().reserveMultipleObjectInstanceNames(wireNames(names));
  }

  @Override
  default void reserveObjectInstanceName(String name) {
    services().objects().reserveObjectInstanceName(wire(name));
  }

  @Override
  default void sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte @Nullable [] tag) {
    Messages.send(this, Send.Kind.INTERACTION, interactionClass, Send.NO_SCOPE, values, tag);
  }

  @Override
  default MessageRetractionReturn sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time) {
    return Messages.send(
        this, Send.Kind.INTERACTION, interactionClass, Send.NO_SCOPE, values, tag, time);
  }

  @Override
  default void updateAttributeValues(
      ObjectInstanceHandle object, AttributeHandleValueMap values, byte @Nullable [] tag) {
    Messages.send(this, Send.Kind.UPDATE, object, Send.NO_SCOPE, values, tag);
  }

  @Override
  default MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time) {
    return Messages.send(this, Send.Kind.UPDATE, object, Send.NO_SCOPE, values, tag, time);
  }
}
