package tactus.core.federation;

import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import tactus.core.federate.Lookups;
import tactus.core.fedpro.CallRequest;
import tactus.core.wire.Reply;

/** The table of which code serves which call of a joined federate. */
public final class Services {
  private final Map<CallRequest.CallRequestCase, BiFunction<Federate, CallRequest, Reply>> table =
      new EnumMap<>(CallRequest.CallRequestCase.class);

  /** Adds a service that returns something. */
  public void query(
      CallRequest.CallRequestCase call, BiFunction<Federate, CallRequest, Reply> service) {
    if (table.put(call, service) != null) {
      throw new IllegalStateException(call + " is served twice");
    }
  }

  /** Adds a service that returns nothing. */
  public void command(CallRequest.CallRequestCase call, BiConsumer<Federate, CallRequest> service) {
    query(
        call,
        (federate, request) -> {
          service.accept(federate, request);
          return Reply.NONE;
        });
  }

  public Reply call(Federate federate, CallRequest call) {
    BiFunction<Federate, CallRequest, Reply> service = table.get(call.getCallRequestCase());
    Reply reply =
        service != null
            ? service.apply(federate, call)
            : new Lookups(federate.state()).answer(call);
    if (reply == null) {
      throw RTI_INTERNAL_ERROR.because(
          "this version of Tactus lacks the service " + call.getCallRequestCase());
    }
    return reply;
  }
}
