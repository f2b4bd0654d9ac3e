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
import tactus.core.wire.Send;
import tactus.librti.value.ConveyedRegionId;
import tactus.librti.value.FromWire;
import tactus.librti.value.Id;
import tactus.librti.value.ObjectInstanceId;
import tactus.librti.value.RegionId;

/** Data distribution management (clause 9), and the support services for regions. */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
interface RegionBinding extends Binding {
  @Override
  default void associateRegionsForUpdates(
      ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
    services().regions().associateRegionsForUpdates(wire(object), wire(pairs));
  }

  @Override
  default void commitRegionModifications(RegionHandleSet regions) {
    services().regions().commitRegionModifications(wire(regions));
  }

  @Override
  default RegionHandle createRegion(DimensionHandleSet dimensions) {
    return new RegionId(services().regions().createRegion(wire(dimensions)));
  }

  @Override
  default void deleteRegion(RegionHandle region) {
    services().regions().deleteRegion(wire(region));
  }

  @Override
  default DimensionHandleSet getDimensionHandleSet(RegionHandle region) {
    if (region instanceof ConveyedRegionId conveyed) {
      checkJoined();
      return conveyed.dimensions();
    }
    return FromWire.of(services().regions().getDimensionHandleSet(wire(region)));
  }

  @Override
  default RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws RegionDoesNotContainSpecifiedDimension {
    if (region instanceof ConveyedRegionId conveyed) {
      checkJoined();
      return conveyed.bounds(dimension);
    }
    var bounds = services().regions().getRangeBounds(wire(region), wire(dimension));
    return FromWire.of(bounds);
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    return new ObjectInstanceId(
        services().regions().registerObjectInstanceWithRegions(wire(objectClass), wire(pairs)));
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String name) {
    return new ObjectInstanceId(
        services()
            .regions()
            .registerObjectInstanceWithNameAndRegions(wire(objectClass), wire(pairs), wire(name)));
  }

  @Override
  default void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, byte @Nullable [] tag) {
    services()
        .regions()
        .requestAttributeValueUpdateWithRegions(wire(objectClass), wire(pairs), wire(tag));
  }

  @Override
  default void sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      RegionHandleSet regions,
      byte @Nullable [] tag) {
    Messages.send(
        this, Send.Kind.REGIONAL, interactionClass, Id.numbersOf(regions).toArray(), values, tag);
  }

  @Override
  default MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      RegionHandleSet regions,
      byte @Nullable [] tag,
      LogicalTime time) {
    return Messages.send(
        this,
        Send.Kind.REGIONAL,
        interactionClass,
        Id.numbersOf(regions).toArray(),
        values,
        tag,
        time);
  }

  @Override
  default void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds) {
    checkJoined();
    services()
        .regions()
        .setRangeBounds(wire(region), wire(dimension), client().raising(() -> wire(bounds)));
  }

  @Override
  default void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    services()
        .regions()
        .subscribeInteractionClassWithRegions(wire(interactionClass), wire(regions), false);
  }

  @Override
  default void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    services()
        .regions()
        .subscribeInteractionClassWithRegions(wire(interactionClass), wire(regions), true);
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    services()
        .regions()
        .subscribeObjectClassAttributesWithRegions(wire(objectClass), wire(pairs), false);
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String rate) {
    services()
        .regions()
        .subscribeObjectClassAttributesWithRegionsAndRate(
            wire(objectClass), wire(pairs), wire(rate), false);
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    services()
        .regions()
        .subscribeObjectClassAttributesWithRegions(wire(objectClass), wire(pairs), true);
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs, String rate) {
    services()
        .regions()
        .subscribeObjectClassAttributesWithRegionsAndRate(
            wire(objectClass), wire(pairs), wire(rate), true);
  }

  @Override
  default void unassociateRegionsForUpdates(
      ObjectInstanceHandle object, AttributeSetRegionSetPairList pairs) {
    services().regions().unassociateRegionsForUpdates(wire(object), wire(pairs));
  }

  @Override
  default void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    services()
        .regions()
        .unsubscribeInteractionClassWithRegions(wire(interactionClass), wire(regions));
  }

  @Override
  default void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList pairs) {
    services()
        .regions()
        .unsubscribeObjectClassAttributesWithRegions(wire(objectClass), wire(pairs));
  }
}
