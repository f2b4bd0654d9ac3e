package tactus.librti.services;

import tactus.core.fedpro.AttributeHandle;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.DimensionHandle;
import tactus.core.fedpro.DimensionHandleSet;
import tactus.core.fedpro.FederateHandle;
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
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.NormalizeFederateHandleRequest;
import tactus.core.fedpro.NormalizeServiceGroupRequest;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.ParameterHandle;
import tactus.core.fedpro.TransportationTypeHandle;
import tactus.librti.client.RtiClient;

/** The support services that turn names into handles and back (clause 10). */
public final class LookupServices {
  private final RtiClient client;

  LookupServices(RtiClient client) {
    this.client = client;
  }

  public int getAttributeHandle(ObjectClassHandle objectClass, String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAttributeHandleRequest(
                    GetAttributeHandleRequest.newBuilder()
                        .setObjectClass(objectClass)
                        .setAttributeName(name)))
        .asHandle();
  }

  public String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAttributeNameRequest(
                    GetAttributeNameRequest.newBuilder()
                        .setObjectClass(objectClass)
                        .setAttribute(attribute)))
        .asText();
  }

  public DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAvailableDimensionsForInteractionClassRequest(
                    GetAvailableDimensionsForInteractionClassRequest.newBuilder()
                        .setInteractionClass(interactionClass)))
        .as(DimensionHandleSet.parser());
  }

  public int getDimensionHandle(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetDimensionHandleRequest(
                    GetDimensionHandleRequest.newBuilder().setDimensionName(name)))
        .asHandle();
  }

  public String getDimensionName(DimensionHandle dimension) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetDimensionNameRequest(
                    GetDimensionNameRequest.newBuilder().setDimension(dimension)))
        .asText();
  }

  public long getDimensionUpperBound(DimensionHandle dimension) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetDimensionUpperBoundRequest(
                    GetDimensionUpperBoundRequest.newBuilder().setDimension(dimension)))
        .asNumber();
  }

  public int getFederateHandle(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetFederateHandleRequest(
                    GetFederateHandleRequest.newBuilder().setFederateName(name)))
        .asHandle();
  }

  public String getFederateName(FederateHandle federate) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetFederateNameRequest(
                    GetFederateNameRequest.newBuilder().setFederate(federate)))
        .asText();
  }

  public int getInteractionClassHandle(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetInteractionClassHandleRequest(
                    GetInteractionClassHandleRequest.newBuilder().setInteractionClassName(name)))
        .asHandle();
  }

  public String getInteractionClassName(InteractionClassHandle interactionClass) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetInteractionClassNameRequest(
                    GetInteractionClassNameRequest.newBuilder()
                        .setInteractionClass(interactionClass)))
        .asText();
  }

  public int getKnownObjectClassHandle(ObjectInstanceHandle object) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetKnownObjectClassHandleRequest(
                    GetKnownObjectClassHandleRequest.newBuilder().setObjectInstance(object)))
        .asHandle();
  }

  public int getObjectClassHandle(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetObjectClassHandleRequest(
                    GetObjectClassHandleRequest.newBuilder().setObjectClassName(name)))
        .asHandle();
  }

  public String getObjectClassName(ObjectClassHandle objectClass) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetObjectClassNameRequest(
                    GetObjectClassNameRequest.newBuilder().setObjectClass(objectClass)))
        .asText();
  }

  public int getObjectInstanceHandle(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetObjectInstanceHandleRequest(
                    GetObjectInstanceHandleRequest.newBuilder().setObjectInstanceName(name)))
        .asHandle();
  }

  public String getObjectInstanceName(ObjectInstanceHandle object) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetObjectInstanceNameRequest(
                    GetObjectInstanceNameRequest.newBuilder().setObjectInstance(object)))
        .asText();
  }

  public String getOrderName(int order) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetOrderNameRequest(GetOrderNameRequest.newBuilder().setOrderTypeValue(order)))
        .asText();
  }

  public long getOrderType(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetOrderTypeRequest(GetOrderTypeRequest.newBuilder().setOrderTypeName(name)))
        .asNumber();
  }

  public int getParameterHandle(InteractionClassHandle interactionClass, String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetParameterHandleRequest(
                    GetParameterHandleRequest.newBuilder()
                        .setInteractionClass(interactionClass)
                        .setParameterName(name)))
        .asHandle();
  }

  public String getParameterName(
      InteractionClassHandle interactionClass, ParameterHandle parameter) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetParameterNameRequest(
                    GetParameterNameRequest.newBuilder()
                        .setInteractionClass(interactionClass)
                        .setParameter(parameter)))
        .asText();
  }

  public int getTransportationTypeHandle(String name) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetTransportationTypeHandleRequest(
                    GetTransportationTypeHandleRequest.newBuilder()
                        .setTransportationTypeName(name)))
        .asHandle();
  }

  public String getTransportationTypeName(TransportationTypeHandle transportation) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetTransportationTypeNameRequest(
                    GetTransportationTypeNameRequest.newBuilder()
                        .setTransportationType(transportation)))
        .asText();
  }

  public double getUpdateRateValue(String rate) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetUpdateRateValueRequest(
                    GetUpdateRateValueRequest.newBuilder().setUpdateRateDesignator(rate)))
        .asReal();
  }

  public double getUpdateRateValueForAttribute(
      ObjectInstanceHandle object, AttributeHandle attribute) {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetUpdateRateValueForAttributeRequest(
                    GetUpdateRateValueForAttributeRequest.newBuilder()
                        .setObjectInstance(object)
                        .setAttribute(attribute)))
        .asReal();
  }

  public long normalizeFederateHandle(FederateHandle federate) {
    return client
        .call(
            CallRequest.newBuilder()
                .setNormalizeFederateHandleRequest(
                    NormalizeFederateHandleRequest.newBuilder().setFederate(federate)))
        .asNumber();
  }

  public long normalizeServiceGroup(int group) {
    return client
        .call(
            CallRequest.newBuilder()
                .setNormalizeServiceGroupRequest(
                    NormalizeServiceGroupRequest.newBuilder().setServiceGroupValue(group)))
        .asNumber();
  }

  /** The protocol knows only a class's dimensions. The attribute's own are an extension. */
  public DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle objectClass, AttributeHandle attribute) {
    getAttributeName(objectClass, attribute);
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAvailableDimensionsForObjectClassRequest(
                    GetAvailableDimensionsForObjectClassRequest.newBuilder()
                        .setObjectClass(objectClass))
                .setOfAttribute(attribute))
        .as(DimensionHandleSet.parser());
  }
}
