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
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.GetAttributeHandleRequest;
import tactus.core.fedpro.GetAttributeNameRequest;
import tactus.core.fedpro.GetAvailableDimensionsForInteractionClassRequest;
import tactus.core.fedpro.GetAvailableDimensionsForObjectClassRequest;
import tactus.core.fedpro.GetDimensionHandleRequest;
import tactus.core.fedpro.GetDimensionNameRequest;
import tactus.core.fedpro.GetDimensionUpperBoundRequest;
import tactus.core.fedpro.GetFederateHandleRequest;
import tactus.core.fedpro.GetFederateNameRequest;
import tactus.core.fedpro.GetInteractionClassHandleRequest;
import tactus.core.fedpro.GetInteractionClassNameRequest;
import tactus.core.fedpro.GetKnownObjectClassHandleRequest;
import tactus.core.fedpro.GetObjectClassHandleRequest;
import tactus.core.fedpro.GetObjectClassNameRequest;
import tactus.core.fedpro.GetObjectInstanceHandleRequest;
import tactus.core.fedpro.GetObjectInstanceNameRequest;
import tactus.core.fedpro.GetOrderNameRequest;
import tactus.core.fedpro.GetOrderTypeRequest;
import tactus.core.fedpro.GetParameterHandleRequest;
import tactus.core.fedpro.GetParameterNameRequest;
import tactus.core.fedpro.GetTransportationTypeHandleRequest;
import tactus.core.fedpro.GetTransportationTypeNameRequest;
import tactus.core.fedpro.GetUpdateRateValueForAttributeRequest;
import tactus.core.fedpro.GetUpdateRateValueRequest;
import tactus.core.fedpro.NormalizeFederateHandleRequest;
import tactus.core.fedpro.NormalizeServiceGroupRequest;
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
abstract class LookupServices extends SwitchServices {
  @Override
  public final AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String name) {
    return new AttributeId(
        call(request()
                .setGetAttributeHandleRequest(
                    GetAttributeHandleRequest.newBuilder()
                        .setObjectClass(wire(objectClass))
                        .setAttributeName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute) {
    return call(request()
            .setGetAttributeNameRequest(
                GetAttributeNameRequest.newBuilder()
                    .setObjectClass(wire(objectClass))
                    .setAttribute(wire(attribute))))
        .asText();
  }

  @Override
  public final DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle objectClass, AttributeHandle attribute) {
    CallRequest.Builder call =
        request()
            .setGetAvailableDimensionsForObjectClassRequest(
                GetAvailableDimensionsForObjectClassRequest.newBuilder()
                    .setObjectClass(wire(objectClass)));
    // The protocol knows only a class's dimensions. The attribute's own are an extension.
    getAttributeName(objectClass, attribute);
    return FromWire.of(
        call(call.setOfAttribute(wire(attribute)))
            .as(tactus.core.fedpro.DimensionHandleSet.parser()));
  }

  @Override
  public final DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass) {
    return FromWire.of(
        call(request()
                .setGetAvailableDimensionsForInteractionClassRequest(
                    GetAvailableDimensionsForInteractionClassRequest.newBuilder()
                        .setInteractionClass(wire(interactionClass))))
            .as(tactus.core.fedpro.DimensionHandleSet.parser()));
  }

  @Override
  public final DimensionHandle getDimensionHandle(String name) {
    return new DimensionId(
        call(request()
                .setGetDimensionHandleRequest(
                    GetDimensionHandleRequest.newBuilder().setDimensionName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getDimensionName(DimensionHandle dimension) {
    return call(request()
            .setGetDimensionNameRequest(
                GetDimensionNameRequest.newBuilder().setDimension(wire(dimension))))
        .asText();
  }

  @Override
  public final long getDimensionUpperBound(DimensionHandle dimension) {
    return call(request()
            .setGetDimensionUpperBoundRequest(
                GetDimensionUpperBoundRequest.newBuilder().setDimension(wire(dimension))))
        .asNumber();
  }

  @Override
  public final FederateHandle getFederateHandle(String name) {
    return new FederateId(
        call(request()
                .setGetFederateHandleRequest(
                    GetFederateHandleRequest.newBuilder().setFederateName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getFederateName(FederateHandle federate) {
    return call(request()
            .setGetFederateNameRequest(
                GetFederateNameRequest.newBuilder().setFederate(wire(federate))))
        .asText();
  }

  @Override
  public final InteractionClassHandle getInteractionClassHandle(String name) {
    return new InteractionClassId(
        call(request()
                .setGetInteractionClassHandleRequest(
                    GetInteractionClassHandleRequest.newBuilder()
                        .setInteractionClassName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getInteractionClassName(InteractionClassHandle interactionClass) {
    return call(request()
            .setGetInteractionClassNameRequest(
                GetInteractionClassNameRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))))
        .asText();
  }

  @Override
  public final ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle object) {
    return new ObjectClassId(
        call(request()
                .setGetKnownObjectClassHandleRequest(
                    GetKnownObjectClassHandleRequest.newBuilder().setObjectInstance(wire(object))))
            .asHandle());
  }

  @Override
  public final ObjectClassHandle getObjectClassHandle(String name) {
    return new ObjectClassId(
        call(request()
                .setGetObjectClassHandleRequest(
                    GetObjectClassHandleRequest.newBuilder().setObjectClassName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getObjectClassName(ObjectClassHandle objectClass) {
    return call(request()
            .setGetObjectClassNameRequest(
                GetObjectClassNameRequest.newBuilder().setObjectClass(wire(objectClass))))
        .asText();
  }

  @Override
  public final ObjectInstanceHandle getObjectInstanceHandle(String name) {
    return new ObjectInstanceId(
        call(request()
                .setGetObjectInstanceHandleRequest(
                    GetObjectInstanceHandleRequest.newBuilder().setObjectInstanceName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getObjectInstanceName(ObjectInstanceHandle object) {
    return call(request()
            .setGetObjectInstanceNameRequest(
                GetObjectInstanceNameRequest.newBuilder().setObjectInstance(wire(object))))
        .asText();
  }

  @Override
  public final String getOrderName(OrderType order) {
    return call(request()
            .setGetOrderNameRequest(
                GetOrderNameRequest.newBuilder().setOrderTypeValue(number(order))))
        .asText();
  }

  @Override
  public final OrderType getOrderType(String name) {
    long order =
        call(request()
                .setGetOrderTypeRequest(
                    GetOrderTypeRequest.newBuilder().setOrderTypeName(wire(name))))
            .asNumber();
    return OrderType.valueOf(tactus.core.fedpro.OrderType.forNumber((int) order).name());
  }

  @Override
  public final ParameterHandle getParameterHandle(
      InteractionClassHandle interactionClass, String name) {
    return new ParameterId(
        call(request()
                .setGetParameterHandleRequest(
                    GetParameterHandleRequest.newBuilder()
                        .setInteractionClass(wire(interactionClass))
                        .setParameterName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getParameterName(
      InteractionClassHandle interactionClass, ParameterHandle parameter) {
    return call(request()
            .setGetParameterNameRequest(
                GetParameterNameRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))
                    .setParameter(wire(parameter))))
        .asText();
  }

  @Override
  public final TransportationTypeHandle getTransportationTypeHandle(String name) {
    return new TransportationTypeId(
        call(request()
                .setGetTransportationTypeHandleRequest(
                    GetTransportationTypeHandleRequest.newBuilder()
                        .setTransportationTypeName(wire(name))))
            .asHandle());
  }

  @Override
  public final String getTransportationTypeName(TransportationTypeHandle transportation) {
    return call(request()
            .setGetTransportationTypeNameRequest(
                GetTransportationTypeNameRequest.newBuilder()
                    .setTransportationType(wire(transportation))))
        .asText();
  }

  @Override
  public final double getUpdateRateValue(String rate) {
    return call(request()
            .setGetUpdateRateValueRequest(
                GetUpdateRateValueRequest.newBuilder().setUpdateRateDesignator(wire(rate))))
        .asReal();
  }

  @Override
  public final double getUpdateRateValueForAttribute(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    return call(request()
            .setGetUpdateRateValueForAttributeRequest(
                GetUpdateRateValueForAttributeRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttribute(wire(attribute))))
        .asReal();
  }

  @Override
  public final long normalizeFederateHandle(FederateHandle federate) {
    return call(request()
            .setNormalizeFederateHandleRequest(
                NormalizeFederateHandleRequest.newBuilder().setFederate(wire(federate))))
        .asNumber();
  }

  @Override
  public final long normalizeServiceGroup(ServiceGroup group) {
    return call(request()
            .setNormalizeServiceGroupRequest(
                NormalizeServiceGroupRequest.newBuilder().setServiceGroupValue(number(group))))
        .asNumber();
  }
}
