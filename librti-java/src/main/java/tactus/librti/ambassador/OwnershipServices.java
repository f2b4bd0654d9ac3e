package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.AttributeOwnershipAcquisitionIfAvailableRequest;
import tactus.core.fedpro.AttributeOwnershipAcquisitionRequest;
import tactus.core.fedpro.AttributeOwnershipDivestitureIfWantedRequest;
import tactus.core.fedpro.AttributeOwnershipReleaseDeniedRequest;
import tactus.core.fedpro.CancelAttributeOwnershipAcquisitionRequest;
import tactus.core.fedpro.CancelNegotiatedAttributeOwnershipDivestitureRequest;
import tactus.core.fedpro.ConfirmDivestitureRequest;
import tactus.core.fedpro.IsAttributeOwnedByFederateRequest;
import tactus.core.fedpro.NegotiatedAttributeOwnershipDivestitureRequest;
import tactus.core.fedpro.QueryAttributeOwnershipRequest;
import tactus.core.fedpro.UnconditionalAttributeOwnershipDivestitureRequest;
import tactus.core.wire.Handles;
import tactus.librti.value.FromWire;
import tactus.librti.value.Id;

/** Ownership management (clause 7). */
abstract class OwnershipServices extends DeclarationServices {
  @Override
  public final void attributeOwnershipAcquisition(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    call(
        request()
            .setAttributeOwnershipAcquisitionRequest(
                AttributeOwnershipAcquisitionRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setDesiredAttributes(wire(attributes))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    call(
        request()
            .setAttributeOwnershipAcquisitionIfAvailableRequest(
                AttributeOwnershipAcquisitionIfAvailableRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setDesiredAttributes(wire(attributes))));
  }

  @Override
  public final AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    return FromWire.of(
        call(request()
                .setAttributeOwnershipDivestitureIfWantedRequest(
                    AttributeOwnershipDivestitureIfWantedRequest.newBuilder()
                        .setObjectInstance(wire(object))
                        .setAttributes(wire(attributes))))
            .as(tactus.core.fedpro.AttributeHandleSet.parser()));
  }

  @Override
  public final void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    call(
        request()
            .setAttributeOwnershipReleaseDeniedRequest(
                AttributeOwnershipReleaseDeniedRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    call(
        request()
            .setCancelAttributeOwnershipAcquisitionRequest(
                CancelAttributeOwnershipAcquisitionRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    call(
        request()
            .setCancelNegotiatedAttributeOwnershipDivestitureRequest(
                CancelNegotiatedAttributeOwnershipDivestitureRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void confirmDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    call(
        request()
            .setConfirmDivestitureRequest(
                ConfirmDivestitureRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setConfirmedAttributes(wire(attributes))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final boolean isAttributeOwnedByFederate(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    return call(request()
            .setIsAttributeOwnedByFederateRequest(
                IsAttributeOwnedByFederateRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttribute(wire(attribute))))
        .asFlag();
  }

  @Override
  public final void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    call(
        request()
            .setNegotiatedAttributeOwnershipDivestitureRequest(
                NegotiatedAttributeOwnershipDivestitureRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final void queryAttributeOwnership(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    call(
        request()
            .setQueryAttributeOwnershipRequest(
                QueryAttributeOwnershipRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(Handles.attributes(IntStream.of(Id.numberOf(attribute))))));
  }

  @Override
  public final void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    call(
        request()
            .setUnconditionalAttributeOwnershipDivestitureRequest(
                UnconditionalAttributeOwnershipDivestitureRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))));
  }
}
