package tactus.core.federate;

import static tactus.core.exception.ExceptionName.INVALID_ATTRIBUTE_HANDLE;
import static tactus.core.exception.ExceptionName.INVALID_INTERACTION_CLASS_HANDLE;
import static tactus.core.exception.ExceptionName.INVALID_OBJECT_CLASS_HANDLE;
import static tactus.core.exception.ExceptionName.INVALID_ORDER_NAME;
import static tactus.core.exception.ExceptionName.INVALID_ORDER_TYPE;
import static tactus.core.exception.ExceptionName.INVALID_PARAMETER_HANDLE;
import static tactus.core.exception.ExceptionName.INVALID_SERVICE_GROUP;
import static tactus.core.exception.ExceptionName.INVALID_TRANSPORTATION_NAME;
import static tactus.core.exception.ExceptionName.NAME_NOT_FOUND;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.DimensionHandle;
import tactus.core.fedpro.GetAttributeHandleRequest;
import tactus.core.fedpro.GetAttributeNameRequest;
import tactus.core.fedpro.GetParameterHandleRequest;
import tactus.core.fedpro.GetParameterNameRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.RegionHandle;
import tactus.core.fedpro.ServiceGroup;
import tactus.core.model.Dimension;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Transportation;
import tactus.core.region.Region;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Times;

/** The calls that a federate's own state can answer, which librti therefore never sends. */
public final class Lookups {
  private static final List<String> ORDER_NAMES = List.of("Receive", "TimeStamp");

  private final FederateState state;

  private final @Nullable KnownObject departing;

  /**
   * Makes look-ups into a state.
   *
   * @param departing an instance that was just forgotten, and whose name and class may still be
   *     asked for
   */
  public Lookups(FederateState state, @Nullable KnownObject departing) {
    this.state = state;
    this.departing = departing;
  }

  /** Returns the answer to a call, or null if it is not a look-up. */
  public @Nullable Reply answer(CallRequest call) {
    return switch (call.getCallRequestCase()) {
      case GETOBJECTCLASSHANDLEREQUEST -> {
        String name = call.getGetObjectClassHandleRequest().getObjectClassName();
        yield Reply.handle(named(model().objectClass(name), "object class", name).handle());
      }
      case GETOBJECTCLASSNAMEREQUEST ->
          Reply.text(objectClass(call.getGetObjectClassNameRequest().getObjectClass()).name());
      case GETATTRIBUTEHANDLEREQUEST -> attributeHandle(call.getGetAttributeHandleRequest());
      case GETATTRIBUTENAMEREQUEST -> attributeName(call.getGetAttributeNameRequest());
      case GETINTERACTIONCLASSHANDLEREQUEST -> {
        String name = call.getGetInteractionClassHandleRequest().getInteractionClassName();
        yield Reply.handle(
            named(model().interactionClass(name), "interaction class", name).handle());
      }
      case GETINTERACTIONCLASSNAMEREQUEST ->
          Reply.text(
              interactionClass(call.getGetInteractionClassNameRequest().getInteractionClass())
                  .name());
      case GETPARAMETERHANDLEREQUEST -> parameterHandle(call.getGetParameterHandleRequest());
      case GETPARAMETERNAMEREQUEST -> parameterName(call.getGetParameterNameRequest());
      case GETKNOWNOBJECTCLASSHANDLEREQUEST ->
          Reply.handle(
              object(call.getGetKnownObjectClassHandleRequest().getObjectInstance()).knownClass());
      case GETOBJECTINSTANCEHANDLEREQUEST ->
          Reply.handle(
              state
                  .objects()
                  .get(call.getGetObjectInstanceHandleRequest().getObjectInstanceName())
                  .handle());
      case GETOBJECTINSTANCENAMEREQUEST ->
          Reply.text(object(call.getGetObjectInstanceNameRequest().getObjectInstance()).name());
      case GETORDERTYPEREQUEST -> orderType(call.getGetOrderTypeRequest().getOrderTypeName());
      case GETORDERNAMEREQUEST -> orderName(call.getGetOrderNameRequest().getOrderTypeValue());
      case GETTRANSPORTATIONTYPEHANDLEREQUEST ->
          transportationHandle(
              call.getGetTransportationTypeHandleRequest().getTransportationTypeName());
      case GETTRANSPORTATIONTYPENAMEREQUEST ->
          Reply.text(
              Definitions.transportation(
                      model(), call.getGetTransportationTypeNameRequest().getTransportationType())
                  .name());
      case GETDIMENSIONHANDLEREQUEST -> {
        String name = call.getGetDimensionHandleRequest().getDimensionName();
        yield Reply.handle(named(model().dimension(name), "dimension", name).handle());
      }
      case GETDIMENSIONNAMEREQUEST ->
          Reply.text(dimension(call.getGetDimensionNameRequest().getDimension()).name());
      case GETDIMENSIONUPPERBOUNDREQUEST ->
          Reply.number(
              dimension(call.getGetDimensionUpperBoundRequest().getDimension()).upperBound());
      case GETAVAILABLEDIMENSIONSFOROBJECTCLASSREQUEST -> {
        ObjectClass objectClass =
            objectClass(call.getGetAvailableDimensionsForObjectClassRequest().getObjectClass());
        yield dimensions(
            call.hasOfAttribute()
                ? Definitions.attribute(objectClass, Handles.of(call.getOfAttribute())).dimensions()
                : objectClass.dimensions());
      }
      case GETAVAILABLEDIMENSIONSFORINTERACTIONCLASSREQUEST ->
          dimensions(
              interactionClass(
                      call.getGetAvailableDimensionsForInteractionClassRequest()
                          .getInteractionClass())
                  .dimensions());
      case GETDIMENSIONHANDLESETREQUEST ->
          dimensions(region(call.getGetDimensionHandleSetRequest().getRegion()).dimensions());
      case GETRANGEBOUNDSREQUEST -> {
        var request = call.getGetRangeBoundsRequest();
        yield Reply.of(
            region(request.getRegion()).range(Handles.of(request.getDimension())).toBounds());
      }
      case GETUPDATERATEVALUEREQUEST ->
          Reply.real(
              Definitions.updateRate(
                  model(), call.getGetUpdateRateValueRequest().getUpdateRateDesignator()));
      case NORMALIZEOBJECTCLASSHANDLEREQUEST ->
          Reply.number(
              objectClass(call.getNormalizeObjectClassHandleRequest().getObjectClass()).handle());
      case NORMALIZEINTERACTIONCLASSHANDLEREQUEST ->
          Reply.number(
              interactionClass(
                      call.getNormalizeInteractionClassHandleRequest().getInteractionClass())
                  .handle());
      case NORMALIZESERVICEGROUPREQUEST ->
          serviceGroup(call.getNormalizeServiceGroupRequest().getServiceGroup());
      case ISATTRIBUTEOWNEDBYFEDERATEREQUEST -> {
        var request = call.getIsAttributeOwnedByFederateRequest();
        KnownObject object = state.object(request.getObjectInstance());
        yield Reply.flag(
            object.owns(
                Definitions.attribute(state.classOf(object), Handles.of(request.getAttribute()))
                    .handle()));
      }
      case QUERYLOGICALTIMEREQUEST -> Reply.of(Times.time(state.time().time()));
      case QUERYLOOKAHEADREQUEST -> Reply.of(Times.interval(state.time().actualLookahead()));
      default -> null;
    };
  }

  private KnownObject object(ObjectInstanceHandle handle) {
    return departing != null && departing.handle() == Handles.of(handle)
        ? departing
        : state.object(handle);
  }

  private Region region(RegionHandle handle) {
    return state.regions().toRead(Handles.of(handle));
  }

  private static Reply dimensions(Collection<Integer> handles) {
    return Reply.of(Handles.dimensions(handles.stream().mapToInt(each -> each).sorted()));
  }

  private static Reply serviceGroup(ServiceGroup group) {
    if (group == ServiceGroup.UNRECOGNIZED) {
      throw INVALID_SERVICE_GROUP.because("that is none of the seven service groups");
    }
    return Reply.number(group.getNumber());
  }

  private Reply attributeHandle(GetAttributeHandleRequest request) {
    ObjectClass objectClass = objectClass(request.getObjectClass());
    String name = request.getAttributeName();
    return Reply.handle(
        named(objectClass.attribute(name), "attribute of " + objectClass.name(), name).handle());
  }

  private Reply attributeName(GetAttributeNameRequest request) {
    ObjectClass objectClass = objectClass(request.getObjectClass());
    int handle = Handles.of(request.getAttribute());
    valid(model().attribute(handle), INVALID_ATTRIBUTE_HANDLE, "attribute", handle);
    return Reply.text(Definitions.attribute(objectClass, handle).name());
  }

  private Reply parameterHandle(GetParameterHandleRequest request) {
    InteractionClass interactionClass = interactionClass(request.getInteractionClass());
    String name = request.getParameterName();
    return Reply.handle(
        named(interactionClass.parameter(name), "parameter of " + interactionClass.name(), name)
            .handle());
  }

  private Reply parameterName(GetParameterNameRequest request) {
    InteractionClass interactionClass = interactionClass(request.getInteractionClass());
    int handle = Handles.of(request.getParameter());
    valid(model().parameter(handle), INVALID_PARAMETER_HANDLE, "parameter", handle);
    return Reply.text(Definitions.parameter(interactionClass, handle).name());
  }

  private static Reply orderType(String name) {
    for (int order = 0; order < ORDER_NAMES.size(); order++) {
      if (ORDER_NAMES.get(order).equalsIgnoreCase(name)) {
        return Reply.number(order);
      }
    }
    throw INVALID_ORDER_NAME.because("'" + name + "' is not one of " + ORDER_NAMES);
  }

  private static Reply orderName(int order) {
    if (order < 0 || order >= ORDER_NAMES.size()) {
      throw INVALID_ORDER_TYPE.because("there is no order type " + order);
    }
    return Reply.text(ORDER_NAMES.get(order));
  }

  private Reply transportationHandle(String name) {
    Transportation transportation = model().transportation(name);
    if (transportation == null) {
      throw INVALID_TRANSPORTATION_NAME.because("there is no transportation type '" + name + "'");
    }
    return Reply.handle(transportation.handle());
  }

  private ObjectClass objectClass(ObjectClassHandle objectClass) {
    int handle = Handles.of(objectClass);
    return valid(model().objectClass(handle), INVALID_OBJECT_CLASS_HANDLE, "object class", handle);
  }

  private InteractionClass interactionClass(InteractionClassHandle interactionClass) {
    int handle = Handles.of(interactionClass);
    return valid(
        model().interactionClass(handle),
        INVALID_INTERACTION_CLASS_HANDLE,
        "interaction class",
        handle);
  }

  private Dimension dimension(DimensionHandle dimension) {
    return Definitions.dimension(model(), Handles.of(dimension));
  }

  private ObjectModel model() {
    return state.model();
  }

  private static <T> T named(@Nullable T found, String kind, String name) {
    if (found == null) {
      throw NAME_NOT_FOUND.because("no " + kind + " is named '" + name + "'");
    }
    return found;
  }

  private static <T> T valid(@Nullable T found, ExceptionName otherwise, String kind, int handle) {
    if (found == null) {
      throw otherwise.because("no " + kind + " has the handle " + handle);
    }
    return found;
  }
}
