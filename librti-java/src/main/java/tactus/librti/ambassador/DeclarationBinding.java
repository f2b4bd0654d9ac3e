package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;

/** Declaration management (clause 5). */
interface DeclarationBinding extends Binding {
  @Override
  default void publishInteractionClass(InteractionClassHandle interactionClass) {
    services().declarations().publishInteractionClass(wire(interactionClass));
  }

  @Override
  default void publishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    services().declarations().publishObjectClassAttributes(wire(objectClass), wire(attributes));
  }

  @Override
  default void subscribeInteractionClass(InteractionClassHandle interactionClass) {
    services().declarations().subscribeInteractionClass(wire(interactionClass));
  }

  @Override
  default void subscribeInteractionClassPassively(InteractionClassHandle interactionClass) {
    services().declarations().subscribeInteractionClassPassively(wire(interactionClass));
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    services().declarations().subscribeObjectClassAttributes(wire(objectClass), wire(attributes));
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
    services()
        .declarations()
        .subscribeObjectClassAttributesWithRate(wire(objectClass), wire(attributes), wire(rate));
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    services()
        .declarations()
        .subscribeObjectClassAttributesPassively(wire(objectClass), wire(attributes));
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
    services()
        .declarations()
        .subscribeObjectClassAttributesPassivelyWithRate(
            wire(objectClass), wire(attributes), wire(rate));
  }

  @Override
  default void unpublishInteractionClass(InteractionClassHandle interactionClass) {
    services().declarations().unpublishInteractionClass(wire(interactionClass));
  }

  @Override
  default void unpublishObjectClass(ObjectClassHandle objectClass) {
    services().declarations().unpublishObjectClass(wire(objectClass));
  }

  @Override
  default void unpublishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    services().declarations().unpublishObjectClassAttributes(wire(objectClass), wire(attributes));
  }

  @Override
  default void unsubscribeInteractionClass(InteractionClassHandle interactionClass) {
    services().declarations().unsubscribeInteractionClass(wire(interactionClass));
  }

  @Override
  default void unsubscribeObjectClass(ObjectClassHandle objectClass) {
    services().declarations().unsubscribeObjectClass(wire(objectClass));
  }

  @Override
  default void unsubscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    services().declarations().unsubscribeObjectClassAttributes(wire(objectClass), wire(attributes));
  }
}
