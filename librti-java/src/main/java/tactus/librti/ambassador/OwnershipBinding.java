package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import org.jspecify.annotations.Nullable;
import tactus.librti.value.FromWire;

/** Ownership management (clause 7). */
interface OwnershipBinding extends Binding {
  @Override
  default void attributeOwnershipAcquisition(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    services().ownership().attributeOwnershipAcquisition(wire(object), wire(attributes), wire(tag));
  }

  @Override
  default void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    services().ownership().attributeOwnershipAcquisitionIfAvailable(wire(object), wire(attributes));
  }

  @Override
  default AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    return FromWire.of(
        services()
            .ownership()
            .attributeOwnershipDivestitureIfWanted(wire(object), wire(attributes)));
  }

  @Override
  default void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    services().ownership().attributeOwnershipReleaseDenied(wire(object), wire(attributes));
  }

  @Override
  default void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    services().ownership().cancelAttributeOwnershipAcquisition(wire(object), wire(attributes));
  }

  @Override
  default void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    services()
        .ownership()
        .cancelNegotiatedAttributeOwnershipDivestiture(wire(object), wire(attributes));
  }

  @Override
  default void confirmDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    services().ownership().confirmDivestiture(wire(object), wire(attributes), wire(tag));
  }

  @Override
  default boolean isAttributeOwnedByFederate(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    return services().ownership().isAttributeOwnedByFederate(wire(object), wire(attribute));
  }

  @Override
  default void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte @Nullable [] tag) {
    services()
        .ownership()
        .negotiatedAttributeOwnershipDivestiture(wire(object), wire(attributes), wire(tag));
  }

  @Override
  default void queryAttributeOwnership(ObjectInstanceHandle object, AttributeHandle attribute) {
    services().ownership().queryAttributeOwnership(wire(object), wire(attribute));
  }

  @Override
  default void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    services()
        .ownership()
        .unconditionalAttributeOwnershipDivestiture(wire(object), wire(attributes));
  }
}
