package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.AssociateRegionsForUpdatesRequest;
import tactus.core.fedpro.CommitRegionModificationsRequest;
import tactus.core.fedpro.CreateRegionRequest;
import tactus.core.fedpro.DeleteRegionRequest;
import tactus.core.fedpro.GetDimensionHandleSetRequest;
import tactus.core.fedpro.GetRangeBoundsRequest;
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
import tactus.core.wire.Send;
import tactus.librti.value.ConveyedRegionId;
import tactus.librti.value.FromWire;
import tactus.librti.value.Id;
import tactus.librti.value.ObjectInstanceId;
import tactus.librti.value.RegionId;

/** Data distribution management (clause 9), and the support services for regions. */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
abstract class RegionServices extends SaveServices {
  @Override
  public final void associateRegionsForUpdates(
      ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
    call(
        request()
            .setAssociateRegionsForUpdatesRequest(
                AssociateRegionsForUpdatesRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributesAndRegions(wire(pairs))));
  }

  @Override
  public final void commitRegionModifications(RegionHandleSet regions) {
    call(
        request()
            .setCommitRegionModificationsRequest(
                CommitRegionModificationsRequest.newBuilder().setRegions(wire(regions))));
  }

  @Override
  public final RegionHandle createRegion(DimensionHandleSet dimensions) {
    return new RegionId(
        call(request()
                .setCreateRegionRequest(
                    CreateRegionRequest.newBuilder().setDimensions(wire(dimensions))))
            .asHandle());
  }

  @Override
  public final void deleteRegion(RegionHandle region) {
    call(
        request().setDeleteRegionRequest(DeleteRegionRequest.newBuilder().setRegion(wire(region))));
  }

  @Override
  public final DimensionHandleSet getDimensionHandleSet(RegionHandle region) {
    if (region instanceof ConveyedRegionId conveyed) {
      times();
      return conveyed.dimensions();
    }
    return FromWire.of(
        call(request()
                .setGetDimensionHandleSetRequest(
                    GetDimensionHandleSetRequest.newBuilder().setRegion(wire(region))))
            .as(tactus.core.fedpro.DimensionHandleSet.parser()));
  }

  @Override
  public final RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws RegionDoesNotContainSpecifiedDimension {
    if (region instanceof ConveyedRegionId conveyed) {
      times();
      return conveyed.bounds(dimension);
    }
    var bounds =
        call(request()
                .setGetRangeBoundsRequest(
                    GetRangeBoundsRequest.newBuilder()
                        .setRegion(wire(region))
                        .setDimension(wire(dimension))))
            .as(tactus.core.fedpro.RangeBounds.parser());
    return FromWire.of(bounds);
  }

  @Override
  public final ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    return new ObjectInstanceId(
        call(request()
                .setRegisterObjectInstanceWithRegionsRequest(
                    RegisterObjectInstanceWithRegionsRequest.newBuilder()
                        .setObjectClass(wire(objectClass))
                        .setAttributesAndRegions(wire(pairs))))
            .asHandle());
  }

  @Override
  public final ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String name) {
    return new ObjectInstanceId(
        call(request()
                .setRegisterObjectInstanceWithNameAndRegionsRequest(
                    RegisterObjectInstanceWithNameAndRegionsRequest.newBuilder()
                        .setObjectClass(wire(objectClass))
                        .setAttributesAndRegions(wire(pairs))
                        .setObjectInstanceName(wire(name))))
            .asHandle());
  }

  @Override
  public final void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, byte @Nullable [] tag) {
    call(
        request()
            .setRequestAttributeValueUpdateWithRegionsRequest(
                RequestAttributeValueUpdateWithRegionsRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributesAndRegions(wire(pairs))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final void sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      RegionHandleSet regions,
      byte @Nullable [] tag) {
    send(Send.Kind.REGIONAL, interactionClass, Id.numbersOf(regions).toArray(), values, tag);
  }

  @Override
  public final MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      RegionHandleSet regions,
      byte @Nullable [] tag,
      LogicalTime time) {
    return send(
        Send.Kind.REGIONAL, interactionClass, Id.numbersOf(regions).toArray(), values, tag, time);
  }

  @Override
  public final void setRangeBounds(
      RegionHandle region, DimensionHandle dimension, RangeBounds bounds) {
    with(
        connection ->
            connection.call(
                request()
                    .setSetRangeBoundsRequest(
                        SetRangeBoundsRequest.newBuilder()
                            .setRegion(wire(region))
                            .setDimension(wire(dimension))
                            .setRangeBounds(wire(bounds)))
                    .build()));
  }

  @Override
  public final void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    subscribeInteraction(interactionClass, regions, false);
  }

  @Override
  public final void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    subscribeInteraction(interactionClass, regions, true);
  }

  @Override
  public final void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    subscribeAttributes(objectClass, pairs, false);
  }

  @Override
  public final void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String rate) {
    subscribeAttributes(objectClass, pairs, rate, false);
  }

  @Override
  public final void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    subscribeAttributes(objectClass, pairs, true);
  }

  @Override
  public final void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String rate) {
    subscribeAttributes(objectClass, pairs, rate, true);
  }

  @Override
  public final void unassociateRegionsForUpdates(
      ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
    call(
        request()
            .setUnassociateRegionsForUpdatesRequest(
                UnassociateRegionsForUpdatesRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributesAndRegions(wire(pairs))));
  }

  @Override
  public final void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    call(
        request()
            .setUnsubscribeInteractionClassWithRegionsRequest(
                UnsubscribeInteractionClassWithRegionsRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))
                    .setRegions(wire(regions))));
  }

  @Override
  public final void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    call(
        request()
            .setUnsubscribeObjectClassAttributesWithRegionsRequest(
                UnsubscribeObjectClassAttributesWithRegionsRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributesAndRegions(wire(pairs))));
  }

  private void subscribeInteraction(
      InteractionClassHandle interactionClass, RegionHandleSet regions, boolean active) {
    call(
        request()
            .setSubscribeInteractionClassWithRegionsRequest(
                SubscribeInteractionClassWithRegionsRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))
                    .setActive(active)
                    .setRegions(wire(regions))));
  }

  private void subscribeAttributes(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, boolean active) {
    call(
        request()
            .setSubscribeObjectClassAttributesWithRegionsRequest(
                SubscribeObjectClassAttributesWithRegionsRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributesAndRegions(wire(pairs))
                    .setActive(active)));
  }

  private void subscribeAttributes(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList pairs,
      String rate,
      boolean active) {
    call(
        request()
            .setSubscribeObjectClassAttributesWithRegionsAndRateRequest(
                SubscribeObjectClassAttributesWithRegionsAndRateRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttributesAndRegions(wire(pairs))
                    .setActive(active)
                    .setUpdateRateDesignator(wire(rate))));
  }
}
