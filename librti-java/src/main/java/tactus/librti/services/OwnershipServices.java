package tactus.librti.services;

import com.google.protobuf.ByteString;
import tactus.core.fedpro.AttributeHandle;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeOwnershipAcquisitionIfAvailableRequest;
import tactus.core.fedpro.AttributeOwnershipAcquisitionRequest;
import tactus.core.fedpro.AttributeOwnershipDivestitureIfWantedRequest;
import tactus.core.fedpro.AttributeOwnershipReleaseDeniedRequest;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CancelAttributeOwnershipAcquisitionRequest;
import tactus.core.fedpro.CancelNegotiatedAttributeOwnershipDivestitureRequest;
import tactus.core.fedpro.ConfirmDivestitureRequest;
import tactus.core.fedpro.IsAttributeOwnedByFederateRequest;
import tactus.core.fedpro.NegotiatedAttributeOwnershipDivestitureRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.QueryAttributeOwnershipRequest;
import tactus.core.fedpro.UnconditionalAttributeOwnershipDivestitureRequest;
import tactus.librti.client.RtiClient;

/** Ownership management (clause 7). */
public final class OwnershipServices {
  private final RtiClient client;

  OwnershipServices(RtiClient client) {
    this.client = client;
  }

  public void attributeOwnershipAcquisition(
      ObjectInstanceHandle object, AttributeHandleSet attributes, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setAttributeOwnershipAcquisitionRequest(
                AttributeOwnershipAcquisitionRequest.newBuilder()
                    .setObjectInstance(object)
                    .setDesiredAttributes(attributes)
                    .setUserSuppliedTag(tag)));
  }

  public void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setAttributeOwnershipAcquisitionIfAvailableRequest(
                AttributeOwnershipAcquisitionIfAvailableRequest.newBuilder()
                    .setObjectInstance(object)
                    .setDesiredAttributes(attributes)));
  }

  public AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    return client
        .call(
            CallRequest.newBuilder()
                .setAttributeOwnershipDivestitureIfWantedRequest(
                    AttributeOwnershipDivestitureIfWantedRequest.newBuilder()
                        .setObjectInstance(object)
                        .setAttributes(attributes)))
        .as(AttributeHandleSet.parser());
  }

  public void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setAttributeOwnershipReleaseDeniedRequest(
                AttributeOwnershipReleaseDeniedRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)));
  }

  public void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setCancelAttributeOwnershipAcquisitionRequest(
                CancelAttributeOwnershipAcquisitionRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)));
  }

  public void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setCancelNegotiatedAttributeOwnershipDivestitureRequest(
                CancelNegotiatedAttributeOwnershipDivestitureRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)));
  }

  public void confirmDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setConfirmDivestitureRequest(
                ConfirmDivestitureRequest.newBuilder()
                    .setObjectInstance(object)
                    .setConfirmedAttributes(attributes)
                    .setUserSuppliedTag(tag)));
  }

  public boolean isAttributeOwnedByFederate(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    return client
        .call(
            CallRequest.newBuilder()
                .setIsAttributeOwnedByFederateRequest(
                    IsAttributeOwnedByFederateRequest.newBuilder()
                        .setObjectInstance(object)
                        .setAttribute(attribute)))
        .asFlag();
  }

  public void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setNegotiatedAttributeOwnershipDivestitureRequest(
                NegotiatedAttributeOwnershipDivestitureRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)
                    .setUserSuppliedTag(tag)));
  }

  public void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setUnconditionalAttributeOwnershipDivestitureRequest(
                UnconditionalAttributeOwnershipDivestitureRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)));
  }

  public void queryAttributeOwnership(ObjectInstanceHandle object, AttributeHandle attribute) {
    client.call(
        CallRequest.newBuilder()
            .setQueryAttributeOwnershipRequest(
                QueryAttributeOwnershipRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(AttributeHandleSet.newBuilder().addAttributeHandle(attribute))));
  }
}
