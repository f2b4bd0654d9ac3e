package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import tactus.core.fedpro.PublishInteractionClassRequest;
import tactus.core.fedpro.PublishObjectClassAttributesRequest;
import tactus.core.fedpro.SubscribeInteractionClassPassivelyRequest;
import tactus.core.fedpro.SubscribeInteractionClassRequest;
import tactus.core.fedpro.SubscribeObjectClassAttributesPassivelyRequest;
import tactus.core.fedpro.SubscribeObjectClassAttributesPassivelyWithRateRequest;
import tactus.core.fedpro.SubscribeObjectClassAttributesRequest;
import tactus.core.fedpro.SubscribeObjectClassAttributesWithRateRequest;
import tactus.core.fedpro.UnpublishInteractionClassRequest;
import tactus.core.fedpro.UnpublishObjectClassAttributesRequest;
import tactus.core.fedpro.UnpublishObjectClassRequest;
import tactus.core.fedpro.UnsubscribeInteractionClassRequest;
import tactus.core.fedpro.UnsubscribeObjectClassAttributesRequest;
import tactus.core.fedpro.UnsubscribeObjectClassRequest;

/** Declaration management (clause 5). */
abstract class DeclarationServices extends RegionServices {
  @Override
  public final void publishInteractionClass(InteractionClassHandle interactionClass) {
    call(
        request()
            .setPublishInteractionClassRequest(
                PublishInteractionClassRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))));
  }

  @Override
  public final void publishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    call(
        request()
            .setPublishObjectClassAttributesRequest(
                PublishObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void subscribeInteractionClass(InteractionClassHandle interactionClass) {
    call(
        request()
            .setSubscribeInteractionClassRequest(
                SubscribeInteractionClassRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))));
  }

  @Override
  public final void subscribeInteractionClassPassively(InteractionClassHandle interactionClass) {
    call(
        request()
            .setSubscribeInteractionClassPassivelyRequest(
                SubscribeInteractionClassPassivelyRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))));
  }

  @Override
  public final void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    call(
        request()
            .setSubscribeObjectClassAttributesRequest(
                SubscribeObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
    call(
        request()
            .setSubscribeObjectClassAttributesWithRateRequest(
                SubscribeObjectClassAttributesWithRateRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))
                    .setUpdateRateDesignator(wire(rate))));
  }

  @Override
  public final void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    call(
        request()
            .setSubscribeObjectClassAttributesPassivelyRequest(
                SubscribeObjectClassAttributesPassivelyRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
    call(
        request()
            .setSubscribeObjectClassAttributesPassivelyWithRateRequest(
                SubscribeObjectClassAttributesPassivelyWithRateRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))
                    .setUpdateRateDesignator(wire(rate))));
  }

  @Override
  public final void unpublishInteractionClass(InteractionClassHandle interactionClass) {
    call(
        request()
            .setUnpublishInteractionClassRequest(
                UnpublishInteractionClassRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))));
  }

  @Override
  public final void unpublishObjectClass(ObjectClassHandle objectClass) {
    call(
        request()
            .setUnpublishObjectClassRequest(
                UnpublishObjectClassRequest.newBuilder().setObjectClass(wire(objectClass))));
  }

  @Override
  public final void unpublishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    call(
        request()
            .setUnpublishObjectClassAttributesRequest(
                UnpublishObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))));
  }

  @Override
  public final void unsubscribeInteractionClass(InteractionClassHandle interactionClass) {
    call(
        request()
            .setUnsubscribeInteractionClassRequest(
                UnsubscribeInteractionClassRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))));
  }

  @Override
  public final void unsubscribeObjectClass(ObjectClassHandle objectClass) {
    call(
        request()
            .setUnsubscribeObjectClassRequest(
                UnsubscribeObjectClassRequest.newBuilder().setObjectClass(wire(objectClass))));
  }

  @Override
  public final void unsubscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    call(
        request()
            .setUnsubscribeObjectClassAttributesRequest(
                UnsubscribeObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributes(wire(attributes))));
  }
}
