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

/** librti's {@link RTIambassador}: the last of the service groups, which adds the factories. */
final class TactusAmbassador extends LookupServices {
  @Override
  public AttributeHandleFactory getAttributeHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new AttributeId(Id.decode(buffer, offset));
  }

  @Override
  public AttributeHandleSetFactory getAttributeHandleSetFactory() {
    checkJoined();
    return AttributeIds::new;
  }

  @Override
  public AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() {
    checkJoined();
    return AttributeValues::new;
  }

  @Override
  public AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory() {
    checkJoined();
    return AttributeRegionAssociations::new;
  }

  @Override
  public DimensionHandleFactory getDimensionHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new DimensionId(Id.decode(buffer, offset));
  }

  @Override
  public DimensionHandleSetFactory getDimensionHandleSetFactory() {
    checkJoined();
    return DimensionIds::new;
  }

  @Override
  public FederateHandleFactory getFederateHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new FederateId(Id.decode(buffer, offset));
  }

  @Override
  public FederateHandleSetFactory getFederateHandleSetFactory() {
    checkJoined();
    return FederateIds::new;
  }

  @Override
  public String getHLAversion() {
    return "IEEE 1516.1-2010";
  }

  @Override
  public InteractionClassHandleFactory getInteractionClassHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new InteractionClassId(Id.decode(buffer, offset));
  }

  @Override
  public ObjectClassHandleFactory getObjectClassHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new ObjectClassId(Id.decode(buffer, offset));
  }

  @Override
  public ObjectInstanceHandleFactory getObjectInstanceHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new ObjectInstanceId(Id.decode(buffer, offset));
  }

  @Override
  public ParameterHandleFactory getParameterHandleFactory() {
    checkJoined();
    return (buffer, offset) -> new ParameterId(Id.decode(buffer, offset));
  }

  @Override
  public ParameterHandleValueMapFactory getParameterHandleValueMapFactory() {
    checkJoined();
    return ParameterValues::new;
  }

  @Override
  public RegionHandleSetFactory getRegionHandleSetFactory() {
    checkJoined();
    return RegionIds::new;
  }

  @Override
  public LogicalTimeFactory<?, ?> getTimeFactory() {
    return times().factory();
  }

  @Override
  public TransportationTypeHandleFactory getTransportationTypeHandleFactory() {
    checkJoined();
    return new TransportationTypes();
  }

  private void checkJoined() {
    times();
  }
}
