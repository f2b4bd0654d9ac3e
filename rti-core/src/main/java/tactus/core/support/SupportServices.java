package tactus.core.support;

import static tactus.core.exception.ExceptionName.FEDERATE_HANDLE_NOT_KNOWN;
import static tactus.core.exception.ExceptionName.NAME_NOT_FOUND;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETFEDERATEHANDLEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETFEDERATENAMEREQUEST;

import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Services;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/** The support services (clause 10) that need more than the caller's own state. */
public final class SupportServices {
  private final Federation federation;

  public SupportServices(Federation federation, Services services) {
    this.federation = federation;
    services.query(
        GETFEDERATEHANDLEREQUEST,
        (federate, call) -> federateHandle(call.getGetFederateHandleRequest().getFederateName()));
    services.query(
        GETFEDERATENAMEREQUEST,
        (federate, call) ->
            federateName(Handles.of(call.getGetFederateNameRequest().getFederate())));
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
