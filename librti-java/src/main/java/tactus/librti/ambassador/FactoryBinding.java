package tactus.librti.ambassador;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.TransportationTypeHandleFactory;
import tactus.librti.value.AttributeId;
import tactus.librti.value.AttributeIds;
import tactus.librti.value.AttributeRegionAssociations;
import tactus.librti.value.AttributeValues;
import tactus.librti.value.DimensionId;
import tactus.librti.value.DimensionIds;
import tactus.librti.value.FederateId;
import tactus.librti.value.FederateIds;
import tactus.librti.value.Id;
import tactus.librti.value.InteractionClassId;
import tactus.librti.value.ObjectClassId;
import tactus.librti.value.ObjectInstanceId;
import tactus.librti.value.ParameterId;
import tactus.librti.value.ParameterValues;
import tactus.librti.value.RegionIds;
import tactus.librti.value.TransportationTypes;

/** The factories of handles, sets, maps and times. */
interface FactoryBinding extends Binding {
  @Override
  default AttributeHandleFactory getAttributeHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new AttributeId(Id.decode(buffer, offset));
  }

  @Override
  default AttributeHandleSetFactory getAttributeHandleSetFactory() {
    checkJoined();
    return AttributeIds::new;
  }

  @Override
  default AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() {
    checkJoined();
    return AttributeValues::new;
  }

  @Override
  default AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory() {
    checkJoined();
    return AttributeRegionAssociations::new;
  }

  @Override
  default DimensionHandleFactory getDimensionHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new DimensionId(Id.decode(buffer, offset));
  }

  @Override
  default DimensionHandleSetFactory getDimensionHandleSetFactory() {
    checkJoined();
    return DimensionIds::new;
  }

  @Override
  default FederateHandleFactory getFederateHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new FederateId(Id.decode(buffer, offset));
  }

  @Override
  default FederateHandleSetFactory getFederateHandleSetFactory() {
    checkJoined();
    return FederateIds::new;
  }

  @Override
  default String getHLAversion() {
    return "IEEE 1516.1-2010";
  }

  @Override
  default InteractionClassHandleFactory getInteractionClassHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new InteractionClassId(Id.decode(buffer, offset));
  }

  @Override
  default ObjectClassHandleFactory getObjectClassHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new ObjectClassId(Id.decode(buffer, offset));
  }

  @Override
  default ObjectInstanceHandleFactory getObjectInstanceHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new ObjectInstanceId(Id.decode(buffer, offset));
  }

  @Override
  default ParameterHandleFactory getParameterHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new ParameterId(Id.decode(buffer, offset));
  }

  @Override
  default ParameterHandleValueMapFactory getParameterHandleValueMapFactory() {
    checkJoined();
    return ParameterValues::new;
  }

  @Override
  default RegionHandleSetFactory getRegionHandleSetFactory() {
    checkJoined();
    return RegionIds::new;
  }

  @Override
  default LogicalTimeFactory<?, ?> getTimeFactory() {
    return times().factory();
  }

  @Override
  default TransportationTypeHandleFactory getTransportationTypeHandleFactory() {
    checkJoined();
    return new TransportationTypes();
  }
}
