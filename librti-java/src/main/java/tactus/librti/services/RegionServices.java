package tactus.librti.services;

import com.google.protobuf.ByteString;
import tactus.core.fedpro.AssociateRegionsForUpdatesRequest;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CommitRegionModificationsRequest;
import tactus.core.fedpro.CreateRegionRequest;
import tactus.core.fedpro.DeleteRegionRequest;
import tactus.core.fedpro.DimensionHandle;
import tactus.core.fedpro.DimensionHandleSet;
import tactus.core.fedpro.GetDimensionHandleSetRequest;
import tactus.core.fedpro.GetRangeBoundsRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.RangeBounds;
import tactus.core.fedpro.RegionHandle;
import tactus.core.fedpro.RegionHandleSet;
import tactus.core.fedpro.RegisterObjectInstanceWithNameAndRegionsRequest;
import tactus.core.fedpro.RegisterObjectInstanceWithRegionsRequest;
import tactus.core.fedpro.RequestAttributeValueUpdateWithRegionsRequest;
import tactus.core.fedpro.SetRangeBoundsRequest;
import tactus.core.fedpro.SubscribeInteractionClassWithRegionsRequest;
import tactus.core.fedpro.SubscribeObjectClassAttributesWithRegionsAndRateRequest;
import tactus.core.fedpro.SubscribeObjectClassAttributesWithRegionsRequest;
import tactus.core.fedpro.UnassociateRegionsForUpdatesRequest;
import tactus.core.fedpro.UnsubscribeInteractionClassWithRegionsRequest;
import tactus.core.fedpro.UnsubscribeObjectClassAttributesWithRegionsRequest;
import tactus.librti.client.RtiClient;

/** Data distribution management (clause 9), and the support services for regions. */
public final class RegionServices {
  private final RtiClient client;

  RegionServices(RtiClient client) {
    this.client = client;
  }

  public void associateRegionsForUpdates(
      ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
    client.call(
        CallRequest.newBuilder()
            .setAssociateRegionsForUpdatesRequest(
                AssociateRegionsForUpdatesRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributesAndRegions(pairs)));
  }

  public void commitRegionModifications(RegionHandleSet regions) {
    client.call(
        CallRequest.newBuilder()
            .setCommitRegionModificationsRequest(
                CommitRegionModificationsRequest.newBuilder().setRegions(regions)));
  }

  public int createRegion(DimensionHandleSet dimensions) {
    return client
        .call(
            CallRequest.newBuilder()
                .setCreateRegionRequest(CreateRegionRequest.newBuilder().setDimensions(dimensions)))
        .asHandle();
  }

  public void deleteRegion(RegionHandle region) {
    client.call(
        CallRequest.newBuilder()
            .setDeleteRegionRequest(DeleteRegionRequest.newBuilder().setRegion(region)));
  }

  public DimensionHandleSet getDimensionHandleSet(RegionHandle region) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetDimensionHandleSetRequest(
                    GetDimensionHandleSetRequest.newBuilder().setRegion(region)))
        .as(DimensionHandleSet.parser());
  }

  public RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetRangeBoundsRequest(
                    GetRangeBoundsRequest.newBuilder().setRegion(region).setDimension(dimension)))
        .as(RangeBounds.parser());
  }

  public int registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    return client
        .call(
            CallRequest.newBuilder()
                .setRegisterObjectInstanceWithRegionsRequest(
                    RegisterObjectInstanceWithRegionsRequest.newBuilder()
                        .setObjectClass(objectClass)
                        .setAttributesAndRegions(pairs)))
        .asHandle();
  }

  public int registerObjectInstanceWithNameAndRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setRegisterObjectInstanceWithNameAndRegionsRequest(
                    RegisterObjectInstanceWithNameAndRegionsRequest.newBuilder()
                        .setObjectClass(objectClass)
                        .setAttributesAndRegions(pairs)
                        .setObjectInstanceName(name)))
        .asHandle();
  }

  public void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setRequestAttributeValueUpdateWithRegionsRequest(
                RequestAttributeValueUpdateWithRegionsRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributesAndRegions(pairs)
                    .setUserSuppliedTag(tag)));
  }

  public void unassociateRegionsForUpdates(
      ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
    client.call(
        CallRequest.newBuilder()
            .setUnassociateRegionsForUpdatesRequest(
                UnassociateRegionsForUpdatesRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributesAndRegions(pairs)));
  }

  public void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    client.call(
        CallRequest.newBuilder()
            .setUnsubscribeInteractionClassWithRegionsRequest(
                UnsubscribeInteractionClassWithRegionsRequest.newBuilder()
                    .setInteractionClass(interactionClass)
                    .setRegions(regions)));
  }

  public void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    client.call(
        CallRequest.newBuilder()
            .setUnsubscribeObjectClassAttributesWithRegionsRequest(
                UnsubscribeObjectClassAttributesWithRegionsRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributesAndRegions(pairs)));
  }

  public void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds) {
    client.call(
        CallRequest.newBuilder()
            .setSetRangeBoundsRequest(
                SetRangeBoundsRequest.newBuilder()
                    .setRegion(region)
                    .setDimension(dimension)
                    .setRangeBounds(bounds)));
  }

  public void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions, boolean active) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeInteractionClassWithRegionsRequest(
                SubscribeInteractionClassWithRegionsRequest.newBuilder()
                    .setInteractionClass(interactionClass)
                    .setActive(active)
                    .setRegions(regions)));
  }

  public void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, boolean active) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeObjectClassAttributesWithRegionsRequest(
                SubscribeObjectClassAttributesWithRegionsRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributesAndRegions(pairs)
                    .setActive(active)));
  }

  public void subscribeObjectClassAttributesWithRegionsAndRate(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList pairs,
      String rate,
      boolean active) {
    client.call(
        CallRequest.newBuilder()
            .setSubscribeObjectClassAttributesWithRegionsAndRateRequest(
                SubscribeObjectClassAttributesWithRegionsAndRateRequest.newBuilder()
                    .setObjectClass(objectClass)
                    .setAttributesAndRegions(pairs)
                    .setActive(active)
                    .setUpdateRateDesignator(rate)));
  }
}
