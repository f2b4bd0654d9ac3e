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
  private final Map<CallRequest.CallRequestCase, BiFunction<Federate, CallRequest, Reply>> table;
  private final Runnable after;

  public Services() {
    this(new EnumMap<>(CallRequest.CallRequestCase.class), () -> {});
  }

  private Services(
      Map<CallRequest.CallRequestCase, BiFunction<Federate, CallRequest, Reply>> table,
      Runnable after) {
    this.table = table;
    this.after = after;
  }

  /** Returns the same table, for adding commands that each end with {@code step}. */
  public Services followedBy(Runnable step) {
    return new Services(table, step);
  }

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
          after.run();
          return Reply.NONE;
        });
  }

  public Reply call(Federate federate, CallRequest call) {
    BiFunction<Federate, CallRequest, Reply> service = table.get(call.getCallRequestCase());
    Reply reply =
        service != null
            ? service.apply(federate, call)
            : new Lookups(federate.state(), null).answer(call);
    if (reply == null) {
      throw RTI_INTERNAL_ERROR.because(call.getCallRequestCase() + " was sent beside another call");
    }
    return reply;
  }
}
