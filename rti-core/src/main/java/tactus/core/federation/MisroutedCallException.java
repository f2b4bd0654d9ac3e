package tactus.core.federation;

import tactus.core.fedpro.CallRequest;

/** A call reached code that does not serve it, which is a fault in the table of services. */
public final class MisroutedCallException extends IllegalArgumentException {
  public MisroutedCallException(CallRequest call) {
    super(call.getCallRequestCase() + " reached code that does not serve it");
  }
}
