package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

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
import tactus.core.fedpro.DeleteObjectInstanceRequest;
import tactus.core.fedpro.DeleteObjectInstanceWithTimeRequest;
import tactus.core.fedpro.LocalDeleteObjectInstanceRequest;
import tactus.core.fedpro.QueryAttributeTransportationTypeRequest;
import tactus.core.fedpro.QueryInteractionTransportationTypeRequest;
import tactus.core.fedpro.RegisterObjectInstanceRequest;
import tactus.core.fedpro.RegisterObjectInstanceWithNameRequest;
import tactus.core.fedpro.ReleaseMultipleObjectInstanceNamesRequest;
import tactus.core.fedpro.ReleaseObjectInstanceNameRequest;
import tactus.core.fedpro.RequestAttributeTransportationTypeChangeRequest;
import tactus.core.fedpro.RequestClassAttributeValueUpdateRequest;
import tactus.core.fedpro.RequestInstanceAttributeValueUpdateRequest;
import tactus.core.fedpro.RequestInteractionTransportationTypeChangeRequest;
import tactus.core.fedpro.ReserveMultipleObjectInstanceNamesRequest;
import tactus.core.fedpro.ReserveObjectInstanceNameRequest;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.librti.value.ObjectInstanceId;

/** Object management (clause 6). */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
abstract class ObjectServices extends TimeServices {
  @Override
  public final void deleteObjectInstance(ObjectInstanceHandle object, byte @Nullable [] tag) {
    call(
        request()
            .setDeleteObjectInstanceRequest(
                DeleteObjectInstanceRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle object, byte @Nullable [] tag, LogicalTime time) {
    return retractionReturn(
        Retraction.in(
            call(
                request()
                    .setDeleteObjectInstanceWithTimeRequest(
                        DeleteObjectInstanceWithTimeRequest.newBuilder()
                            .setObjectInstance(wire(object))
                            .setUserSuppliedTag(wire(tag))
                            .setTime(wireTime(time))))));
  }

  @Override
  public final void localDeleteObjectInstance(ObjectInstanceHandle object) {
    call(
        request()
            .setLocalDeleteObjectInstanceRequest(
                LocalDeleteObjectInstanceRequest.newBuilder().setObjectInstance(wire(object))));
  }

  @Override
  public final void queryAttributeTransportationType(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    call(
        request()
            .setQueryAttributeTransportationTypeRequest(
                QueryAttributeTransportationTypeRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttribute(wire(attribute))));
  }

  @Override
  public final void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass) {
    call(
        request()
            .setQueryInteractionTransportationTypeRequest(
                QueryInteractionTransportationTypeRequest.newBuilder()
                    .setFederate(wire(federate))
                    .setInteractionClass(wire(interactionClass))));
  }

  @Override
  public final ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass) {
    return new ObjectInstanceId(
        call(request()
                .setRegisterObjectInstanceRequest(
                    RegisterObjectInstanceRequest.newBuilder().setObjectClass(wire(objectClass))))
            .asHandle());
  }

  @Override
  public final ObjectInstanceHandle registerObjectInstance(
      ObjectClassHandle objectClass, String name) {
    return new ObjectInstanceId(
        call(request()
                .setRegisterObjectInstanceWithNameRequest(
                    RegisterObjectInstanceWithNameRequest.newBuilder()
                        .setObjectClass(wire(objectClass))
                        .setObjectInstanceName(wire(name))))
            .asHandle());
  }

  @Override
  public final void releaseMultipleObjectInstanceName(Set<String> names) {
    call(
        request()
            .setReleaseMultipleObjectInstanceNamesRequest(
                ReleaseMultipleObjectInstanceNamesRequest.newBuilder()
                    .addAllObjectInstanceNames(names)));
  }

  @Override
  public final void releaseObjectInstanceName(String name) {
    call(
        request()
            .setReleaseObjectInstanceNameRequest(
                ReleaseObjectInstanceNameRequest.newBuilder().setObjectInstanceName(wire(name))));
  }

  @Override
  public final void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle object,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation) {
    call(
        request()
            .setRequestAttributeTransportationTypeChangeRequest(
                RequestAttributeTransportationTypeChangeRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))
                    .setTransportationType(wire(transportation))));
  }

  @Override
  public final void requestAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] tag) {
    call(
        request()
            .setRequestClassAttributeValueUpdateRequest(
                RequestClassAttributeValueUpdateRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final void requestAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    call(
        request()
            .setRequestInstanceAttributeValueUpdateRequest(
                RequestInstanceAttributeValueUpdateRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation) {
    call(
        request()
            .setRequestInteractionTransportationTypeChangeRequest(
                RequestInteractionTransportationTypeChangeRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))
                    .setTransportationType(wire(transportation))));
  }

  @Override
  public final void reserveMultipleObjectInstanceName(Set<String> names) {
    call(
        request()
            .setReserveMultipleObjectInstanceNamesRequest(
                ReserveMultipleObjectInstanceNamesRequest.newBuilder()
                    .addAllObjectInstanceNames(names)));
  }

  @Override
  public final void reserveObjectInstanceName(String name) {
    call(
        request()
            .setReserveObjectInstanceNameRequest(
                ReserveObjectInstanceNameRequest.newBuilder().setObjectInstanceName(wire(name))));
  }

  @Override
  public final void sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte @Nullable [] tag) {
    send(Send.Kind.INTERACTION, interactionClass, Send.NO_SCOPE, values, tag);
  }

  @Override
  public final MessageRetractionReturn sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time) {
    return send(Send.Kind.INTERACTION, interactionClass, Send.NO_SCOPE, values, tag, time);
  }

  @Override
  public final void updateAttributeValues(
      ObjectInstanceHandle object, AttributeHandleValueMap values, byte @Nullable [] tag) {
    send(Send.Kind.UPDATE, object, Send.NO_SCOPE, values, tag);
  }

  @Override
  public final MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time) {
    return send(Send.Kind.UPDATE, object, Send.NO_SCOPE, values, tag, time);
  }
}
