package tactus.core.session;

import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Checked;
import tactus.core.wire.Extensions;
import tactus.core.wire.FastCall;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;

/** Serves the calls of one session, and sees to it that each gets its one response. */
final class Calls {
  /** The session's part in a call that cannot be answered at once. */
  interface Suspension {
    /** Stops serving input until what it returns is given the rest of the call. */
    Consumer<Runnable> begin();
  }

  private final Host host;
  private final Client client;
  private final FrameWriter output;
  private final Suspension suspension;
  private final @Nullable SessionTrace trace;

  Calls(
      Host host,
      Client client,
      FrameWriter output,
      Suspension suspension,
      @Nullable SessionTrace trace) {
    this.trace = trace;
    this.host = host;
    this.client = client;
    this.output = output;
    this.suspension = suspension;
  }

  void serve(int sequenceNumber, WireReader request) {
    try {
      if (trace != null) {
        trace.call(request);
      }
      int start = request.position();
      FastCall fast = readFastCall(request);
      if (fast != null) {
        Checked checked = client.hasFastPath() ? Checked.read(request) : null;
        Reply reply = client.call(fast, checked);
        if (checked == null) {
          respond(sequenceNumber, fast.callNumber(), reply, null);
        }
      } else {
        request.rewind(start);
        serve(sequenceNumber, request.parse(CallRequest.parser()));
      }
    } catch (RuntimeException e) {
      refuse(sequenceNumber, e);
    }
  }

  private void serve(int sequenceNumber, CallRequest call) {
    Join join = Join.of(call);
    Connect connect = host.needsPassword() && !client.isConnected() ? Connect.of(call) : null;
    if (join != null) {
      // A federation and all its sessions share one thread, so that a call needs no lock.
      Directory.Entry federation = client.enter(join);
      Consumer<Runnable> rest = suspension.begin();
      host.moveTo(
          federation,
          () ->
              rest.accept(() -> answer(sequenceNumber, call, () -> client.join(federation, join))));
    } else if (connect != null) {
      Consumer<Runnable> rest = suspension.begin();
      host.checkPassword(
          connect.password(),
          right ->
              rest.accept(() -> answer(sequenceNumber, call, () -> connect(call, connect, right))));
    } else if (call.getWantedStatus()
        && call.hasListFederationExecutionsRequest()
        && client.isConnected()) {
      Consumer<Runnable> rest = suspension.begin();
      host.fetchStatus(
          status -> rest.accept(() -> answer(sequenceNumber, call, () -> statusReply(status))));
    } else {
      answer(sequenceNumber, call, () -> client.call(call));
    }
  }

  private static Reply statusReply(@Nullable String status) {
    if (status == null) {
      throw RTI_INTERNAL_ERROR.because("a federation's thread is too busy to give its status");
    }
    return Reply.text(status);
  }

  private Reply connect(CallRequest call, Connect connect, boolean admitted) {
    if (!admitted) {
      throw connect.refusal();
    }
    return client.call(call);
  }

  private void answer(int sequenceNumber, CallRequest call, Supplier<Reply> service) {
    try {
      Reply reply = service.get();
      respond(
          sequenceNumber,
          call.getCallRequestCase().getNumber(),
          reply,
          client.agreedExtensions(call));
    } catch (RuntimeException e) {
      refuse(sequenceNumber, e);
    }
  }

  /** Protobuf lets fields come in any order, so the call need not be the first. */
  private static @Nullable FastCall readFastCall(WireReader in) {
    while (in.hasMore()) {
      int field = in.nextField();
      if (field < Extensions.FIRST_FIELD) {
        int outer = in.enter();
        FastCall call = FastCall.read(field, in);
        in.leave(outer);
        return call;
      }
      in.skip();
    }
    return null;
  }

  private void respond(
      int sequenceNumber, int callNumber, Reply reply, @Nullable ExtensionSet agreed) {
    if (trace != null) {
      trace.result(callNumber, reply);
    }
    beginResponse(sequenceNumber);
    reply.write(output, callNumber);
    if (agreed != null) {
      output.bytes(CallResponse.AGREEDEXTENSIONS_FIELD_NUMBER, agreed.toByteArray());
    }
    endResponse();
  }

  /** Every call gets its one response, whatever went wrong, or its caller would wait for ever. */
  private void refuse(int sequenceNumber, RuntimeException cause) {
    ServiceException refusal;
    if (cause instanceof ServiceException known) {
      refusal = known;
    } else if (cause instanceof MalformedMessageException) {
      refusal = RTI_INTERNAL_ERROR.because("the call is malformed: " + cause.getMessage());
    } else {
      host.warn("a call failed inside the executive", cause);
      refusal = RTI_INTERNAL_ERROR.because("the executive failed; see its log: " + cause);
    }
    ExceptionData exception = client.describe(refusal);
    if (trace != null) {
      trace.refusal(exception);
    }
    beginResponse(sequenceNumber);
    output.bytes(CallResponse.EXCEPTIONDATA_FIELD_NUMBER, exception.toByteArray());
    endResponse();
  }

  private void beginResponse(int sequenceNumber) {
    output.begin(Frames.CALL_RESPONSE);
    output.rawInt(sequenceNumber);
  }

  private void endResponse() {
    output.end();
    host.outputReady();
  }
}
