package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.number;
import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TransportationTypeHandle;
import tactus.librti.value.AttributeId;
import tactus.librti.value.DimensionId;
import tactus.librti.value.FederateId;
import tactus.librti.value.FromWire;
import tactus.librti.value.InteractionClassId;
import tactus.librti.value.ObjectClassId;
import tactus.librti.value.ObjectInstanceId;
import tactus.librti.value.ParameterId;
import tactus.librti.value.TransportationTypeId;

/** The support services that turn names into handles and back (clause 10). */
interface LookupBinding extends Binding {
  @Override
  default AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String name) {
    return new AttributeId(services().lookups().getAttributeHandle(wire(objectClass), wire(name)));
  }

  @Override
  default String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute) {
    return services().lookups().getAttributeName(wire(objectClass), wire(attribute));
  }

  @Override
  default DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle objectClass, AttributeHandle attribute) {
    return FromWire.of(
        services()
            .lookups()
            .getAvailableDimensionsForClassAttribute(wire(objectClass), wire(attribute)));
  }

  @Override
  default DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass) {
    return FromWire.of(
        services().lookups().getAvailableDimensionsForInteractionClass(wire(interactionClass)));
  }

  @Override
  default DimensionHandle getDimensionHandle(String name) {
    return new DimensionId(services().lookups().getDimensionHandle(wire(name)));
  }

  @Override
  default String getDimensionName(DimensionHandle dimension) {
    return services().lookups().getDimensionName(wire(dimension));
  }

  @Override
  default long getDimensionUpperBound(DimensionHandle dimension) {
    return services().lookups().getDimensionUpperBound(wire(dimension));
  }

  @Override
  default FederateHandle getFederateHandle(String name) {
    return new FederateId(services().lookups().getFederateHandle(wire(name)));
  }

  @Override
  default String getFederateName(FederateHandle federate) {
    return services().lookups().getFederateName(wire(federate));
  }

  @Override
  default InteractionClassHandle getInteractionClassHandle(String name) {
    return new InteractionClassId(services().lookups().getInteractionClassHandle(wire(name)));
  }

  @Override
  default String getInteractionClassName(InteractionClassHandle interactionClass) {
    return services().lookups().getInteractionClassName(wire(interactionClass));
  }

  @Override
  default ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle object) {
    return new ObjectClassId(services().lookups().getKnownObjectClassHandle(wire(object)));
  }

  @Override
  default ObjectClassHandle getObjectClassHandle(String name) {
    return new ObjectClassId(services().lookups().getObjectClassHandle(wire(name)));
  }

  @Override
  default String getObjectClassName(ObjectClassHandle objectClass) {
    return services().lookups().getObjectClassName(wire(objectClass));
  }

  @Override
  default ObjectInstanceHandle getObjectInstanceHandle(String name) {
    return new ObjectInstanceId(services().lookups().getObjectInstanceHandle(wire(name)));
  }

  @Override
  default String getObjectInstanceName(ObjectInstanceHandle object) {
    return services().lookups().getObjectInstanceName(wire(object));
  }

  @Override
  default String getOrderName(OrderType order) {
    return services().lookups().getOrderName(number(order));
  }

  @Override
  default OrderType getOrderType(String name) {
    long order = services().lookups().getOrderType(wire(name));
    return OrderType.valueOf(tactus.core.fedpro.OrderType.forNumber((int) order).name());
  }

  @Override
  default ParameterHandle getParameterHandle(InteractionClassHandle interactionClass, String name) {
    return new ParameterId(
        services().lookups().getParameterHandle(wire(interactionClass), wire(name)));
  }

  @Override
  default String getParameterName(
      InteractionClassHandle interactionClass, ParameterHandle parameter) {
    return services().lookups().getParameterName(wire(interactionClass), wire(parameter));
  }

  @Override
  default TransportationTypeHandle getTransportationTypeHandle(String name) {
    return new TransportationTypeId(services().lookups().getTransportationTypeHandle(wire(name)));
  }

  @Override
  default String getTransportationTypeName(TransportationTypeHandle transportation) {
    return services().lookups().getTransportationTypeName(wire(transportation));
  }

  @Override
  default double getUpdateRateValue(String rate) {
    return services().lookups().getUpdateRateValue(wire(rate));
  }

  @Override
  default double getUpdateRateValueForAttribute(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    return services().lookups().getUpdateRateValueForAttribute(wire(object), wire(attribute));
  }

  @Override
  default long normalizeFederateHandle(FederateHandle federate) {
    return services().lookups().normalizeFederateHandle(wire(federate));
  }

  @Override
  default long normalizeServiceGroup(ServiceGroup group) {
    return services().lookups().normalizeServiceGroup(number(group));
  }
}
