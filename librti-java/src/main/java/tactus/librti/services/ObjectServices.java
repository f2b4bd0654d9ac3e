package tactus.librti.services;

import com.google.protobuf.ByteString;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.AttributeHandle;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.DeleteObjectInstanceRequest;
import tactus.core.fedpro.DeleteObjectInstanceWithTimeRequest;
import tactus.core.fedpro.FederateHandle;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.LocalDeleteObjectInstanceRequest;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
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
import tactus.core.fedpro.TransportationTypeHandle;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Times;
import tactus.librti.client.RtiClient;

/** Object management (clause 6). */
public final class ObjectServices {
  private final RtiClient client;

  ObjectServices(RtiClient client) {
    this.client = client;
  }

  public void deleteObjectInstance(ObjectInstanceHandle object, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setDeleteObjectInstanceRequest(
                DeleteObjectInstanceRequest.newBuilder()
                    .setObjectInstance(object)
                    .setUserSuppliedTag(tag)));
  }

  public void localDeleteObjectInstance(ObjectInstanceHandle object) {
    client.call(
        CallRequest.newBuilder()
            .setLocalDeleteObjectInstanceRequest(
                LocalDeleteObjectInstanceRequest.newBuilder().setObjectInstance(object)));
  }

  public void queryAttributeTransportationType(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    client.call(
        CallRequest.newBuilder()
            .setQueryAttributeTransportationTypeRequest(
                QueryAttributeTransportationTypeRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttribute(attribute)));
  }

  public void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass) {
    client.call(
        CallRequest.newBuilder()
            .setQueryInteractionTransportationTypeRequest(
                QueryInteractionTransportationTypeRequest.newBuilder()
                    .setFederate(federate)
                    .setInteractionClass(interactionClass)));
  }

  public int registerObjectInstance(ObjectClassHandle objectClass) {
    return client
        .call(
            CallRequest.newBuilder()
                .setRegisterObjectInstanceRequest(
                    RegisterObjectInstanceRequest.newBuilder().setObjectClass(objectClass)))
        .asHandle();
  }

  public int registerObjectInstanceWithName(ObjectClassHandle objectClass, String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setRegisterObjectInstanceWithNameRequest(
                    RegisterObjectInstanceWithNameRequest.newBuilder()
                        .setObjectClass(objectClass)
                        .setObjectInstanceName(name)))
        .asHandle();
  }

  public void releaseMultipleObjectInstanceNames(Set<String> names) {
    client.call(
        CallRequest.newBuilder()
            .setReleaseMultipleObjectInstanceNamesRequest(
                ReleaseMultipleObjectInstanceNamesRequest.newBuilder()
                    .addAllObjectInstanceNames(names)));
  }

  public void releaseObjectInstanceName(String name) {
    client.call(
        CallRequest.newBuilder()
            .setReleaseObjectInstanceNameRequest(
                ReleaseObjectInstanceNameRequest.newBuilder().setObjectInstanceName(name)));
  }

  public void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle object,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation) {
    client.call(
        CallRequest.newBuilder()
            .setRequestAttributeTransportationTypeChangeRequest(
                RequestAttributeTransportationTypeChangeRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)
                    .setTransportationType(transportation)));
  }

  public void requestClassAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setRequestClassAttributeValueUpdateRequest(
                RequestClassAttributeValueUpdateRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)
                    .setUserSuppliedTag(tag)));
  }

  public void requestInstanceAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setRequestInstanceAttributeValueUpdateRequest(
                RequestInstanceAttributeValueUpdateRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)
                    .setUserSuppliedTag(tag)));
  }

  public void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation) {
    client.call(
        CallRequest.newBuilder()
            .setRequestInteractionTransportationTypeChangeRequest(
                RequestInteractionTransportationTypeChangeRequest.newBuilder()
                    .setInteractionClass(interactionClass)
                    .setTransportationType(transportation)));
  }

  public void reserveMultipleObjectInstanceNames(Set<String> names) {
    client.call(
        CallRequest.newBuilder()
            .setReserveMultipleObjectInstanceNamesRequest(
                ReserveMultipleObjectInstanceNamesRequest.newBuilder()
                    .addAllObjectInstanceNames(names)));
  }

  public void reserveObjectInstanceName(String name) {
    client.call(
        CallRequest.newBuilder()
            .setReserveObjectInstanceNameRequest(
                ReserveObjectInstanceNameRequest.newBuilder().setObjectInstanceName(name)));
  }

  /** Returns the retraction handle, if the removal goes in timestamp order. */
  public @Nullable Retraction deleteObjectInstanceWithTime(
      ObjectInstanceHandle object, ByteString tag, long time) {
    return Retraction.in(
        client.call(
            CallRequest.newBuilder()
                .setDeleteObjectInstanceWithTimeRequest(
                    DeleteObjectInstanceWithTimeRequest.newBuilder()
                        .setObjectInstance(object)
                        .setUserSuppliedTag(tag)
                        .setTime(Times.time(time)))));
  }

  /** Updates or sends. Returns the retraction handle, if the message goes in timestamp order. */
  public @Nullable Retraction send(Send send) {
    return client.send(send);
  }
}
