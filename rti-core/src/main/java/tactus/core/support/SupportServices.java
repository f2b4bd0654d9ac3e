package tactus.core.support;

import static tactus.core.exception.ExceptionName.FEDERATE_HANDLE_NOT_KNOWN;
import static tactus.core.exception.ExceptionName.INVALID_OBJECT_INSTANCE_HANDLE;
import static tactus.core.exception.ExceptionName.NAME_NOT_FOUND;

import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Interest;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.GetUpdateRateValueForAttributeRequest;
import tactus.core.model.Attribute;
import tactus.core.object.Relevance;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/** The support services (clause 10) that need more than the caller's own state. */
public final class SupportServices {
  private final Federation federation;

  public SupportServices(Federation federation) {
    this.federation = federation;
  }

  public Reply serve(Federate federate, CallRequest call) {
    return switch (call.getCallRequestCase()) {
      case GETFEDERATEHANDLEREQUEST ->
          federateHandle(call.getGetFederateHandleRequest().getFederateName());
      case GETFEDERATENAMEREQUEST ->
          federateName(Handles.of(call.getGetFederateNameRequest().getFederate()));
      case NORMALIZEFEDERATEHANDLEREQUEST ->
          Reply.number(
              federation.checkHandle(
                  Handles.of(call.getNormalizeFederateHandleRequest().getFederate())));
      case NORMALIZEOBJECTINSTANCEHANDLEREQUEST ->
          normalizeInstance(
              Handles.of(call.getNormalizeObjectInstanceHandleRequest().getObjectInstance()));
      case GETUPDATERATEVALUEFORATTRIBUTEREQUEST ->
          updateRate(federate, call.getGetUpdateRateValueForAttributeRequest());
      default -> throw new MisroutedCallException(call);
    };
  }

  private Reply normalizeInstance(int handle) {
    if (!federation.instances().wasIssued(handle)) {
      throw INVALID_OBJECT_INSTANCE_HANDLE.because(
          "no object instance ever had the handle " + handle);
    }
    return Reply.number(handle);
  }

  /** Returns the highest rate at which anyone wants the attribute; 0 means no reduction. */
  private static Reply updateRate(
      Federate federate, GetUpdateRateValueForAttributeRequest request) {
    View view = federate.view(request.getObjectInstance());
    Attribute attribute =
        Definitions.attribute(view.knownClass(), Handles.of(request.getAttribute()));
    Interest demand = Relevance.demand(view.instance(), attribute.handle());
    return Reply.real(demand != null && demand.isLimited() ? demand.hertz() : 0);
  }

  private Reply federateHandle(String name) {
    Federate federate = federation.find(name);
    if (federate == null) {
      throw NAME_NOT_FOUND.because("no joined federate is named '" + name + "'");
    }
    return Reply.handle(federate.handle());
  }

  private Reply federateName(int handle) {
    Federate federate = federation.find(federation.checkHandle(handle));
    if (federate == null) {
      throw FEDERATE_HANDLE_NOT_KNOWN.because("the federate " + handle + " has resigned");
    }
    return Reply.text(federate.name());
  }
}
