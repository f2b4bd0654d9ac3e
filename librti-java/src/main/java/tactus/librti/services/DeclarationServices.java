package tactus.librti.services;

import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.ObjectClassHandle;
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
import tactus.librti.client.RtiClient;

/** Declaration management (clause 5). */
public final class DeclarationServices {
  private final RtiClient client;

  DeclarationServices(RtiClient client) {
    this.client = client;
  }

  public void publishInteractionClass(InteractionClassHandle interactionClass) {
    client.call(
        CallRequest.newBuilder()
            .setPublishInteractionClassRequest(
                PublishInteractionClassRequest.newBuilder().setInteractionClass(interactionClass)));
  }

  public void publishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setPublishObjectClassAttributesRequest(
                PublishObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)));
  }

  public void subscribeInteractionClass(InteractionClassHandle interactionClass) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeInteractionClassRequest(
                SubscribeInteractionClassRequest.newBuilder()
                    .setInteractionClass(interactionClass)));
  }

  public void subscribeInteractionClassPassively(InteractionClassHandle interactionClass) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeInteractionClassPassivelyRequest(
                SubscribeInteractionClassPassivelyRequest.newBuilder()
                    .setInteractionClass(interactionClass)));
  }

  public void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeObjectClassAttributesRequest(
                SubscribeObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)));
  }

  public void subscribeObjectClassAttributesWithRate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeObjectClassAttributesWithRateRequest(
                SubscribeObjectClassAttributesWithRateRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)
                    .setUpdateRateDesignator(rate)));
  }

  public void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeObjectClassAttributesPassivelyRequest(
                SubscribeObjectClassAttributesPassivelyRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)));
  }

  public void subscribeObjectClassAttributesPassivelyWithRate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String rate) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeObjectClassAttributesPassivelyWithRateRequest(
                SubscribeObjectClassAttributesPassivelyWithRateRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)
                    .setUpdateRateDesignator(rate)));
  }

  public void unpublishInteractionClass(InteractionClassHandle interactionClass) {
    client.call(
        CallRequest.newBuilder()
            .setUnpublishInteractionClassRequest(
                UnpublishInteractionClassRequest.newBuilder()
                    .setInteractionClass(interactionClass)));
  }

  public void unpublishObjectClass(ObjectClassHandle objectClass) {
    client.call(
        CallRequest.newBuilder()
            .setUnpublishObjectClassRequest(
                UnpublishObjectClassRequest.newBuilder().setObjectClass(objectClass)));
  }

  public void unpublishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setUnpublishObjectClassAttributesRequest(
                UnpublishObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)));
  }

  public void unsubscribeInteractionClass(InteractionClassHandle interactionClass) {
    client.call(
        CallRequest.newBuilder()
            .setUnsubscribeInteractionClassRequest(
                UnsubscribeInteractionClassRequest.newBuilder()
                    .setInteractionClass(interactionClass)));
  }

  public void unsubscribeObjectClass(ObjectClassHandle objectClass) {
    client.call(
        CallRequest.newBuilder()
            .setUnsubscribeObjectClassRequest(
                UnsubscribeObjectClassRequest.newBuilder().setObjectClass(objectClass)));
  }

  public void unsubscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    client.call(
        CallRequest.newBuilder()
            .setUnsubscribeObjectClassAttributesRequest(
                UnsubscribeObjectClassAttributesRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributes(attributes)));
  }
}
