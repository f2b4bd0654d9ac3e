package tactus.librti.engine;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.NOT_CONNECTED;
import static tactus.core.exception.ExceptionName.OBJECT_INSTANCE_NOT_KNOWN;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.exception.Sizes;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.CallbackSucceeded;
import tactus.core.fedpro.ConnectionLost;
import tactus.core.fedpro.DisconnectRequest;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.JoinResult;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.logicaltime.TimeKind;
import tactus.core.mirror.Mirror;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.WireReader;

/**
 * One connected federate, as a state machine: calls, bytes and ticks go in; bytes, replies and
 * callbacks come out. It never waits, and one thread at a time may use it. This class faces the
 * federate; its {@link #session} and its {@link #multicast} traffic face the network.
 *
 * <p>Calls may begin once the session is {@code LINKED}. A call that is refused throws a {@link
 * ServiceException}. One that needs the executive leaves the engine {@link #isAwaitingReply
 * awaiting its reply}; until {@link #takeReply} there is no other call and no callback, so no
 * callback is seen before the call that caused it has taken effect.
 */
public final class ClientEngine {
  /** Past this much in callbacks, the link is left unread, which slows the senders. */
  static final long BACKLOG_BYTES = 32 << 20;

  /** The header, and the fields around a message's values. */
  private static final int FRAMING_BYTES = 64;

  /** A larger callback is read at once, which spares copying it to the queue. */
  private static final int LARGEST_UNREAD_BYTES = 32 << 10;

  private static final byte[] SUCCEEDED =
      CallbackResponse.newBuilder()
          .setCallbackSucceeded(CallbackSucceeded.getDefaultInstance())
          .build()
          .toByteArray();

  /** What {@link #takeCallback} found. */
  public enum Taken {
    NOTHING,
    /** One that the federate's own calls have made void. It is not to be given. */
    VOID,
    CALLBACK
  }

  private final CallbackQueue callbacks = new CallbackQueue();
  private final GrantHints hints = new GrantHints();
  private final long floodBytes;
  private final Membership membership;
  private final FederateSession session;
  private final OutgoingMessages outgoing;
  private final MulticastTraffic multicast;
  private @Nullable AwaitedCall awaited;

  /** The executive's refusal of a call that did not wait. The next call reports it. */
  private @Nullable ServiceException lateRefusal;

  /** Begins to connect, on a link that the host has made. */
  public ClientEngine(ConnectOptions options, long nowNanos) {
    floodBytes = options.floodBytes();
    membership = new Membership(options.edition());
    session = new FederateSession(options, new Arrivals(), nowNanos);
    outgoing = session.outgoing();
    multicast = new MulticastTraffic(session, callbacks);
  }

  public FederateSession session() {
    return session;
  }

  public MulticastTraffic multicast() {
    return multicast;
  }

  /** Returns the federation's kind of time, or null unless the federate is joined. */
  public @Nullable TimeKind timeKind() {
    return membership.isJoined() ? membership.timeKind() : null;
  }

  /**
   * Makes any call but a send or an advance. Returns its reply, or null if that is awaited.
   *
   * @param inCallback whether the callback in hand is the caller
   */
  public @Nullable Reply call(CallRequest request, boolean inCallback) {
    checkCallable();
    Mirror mirror = membership.mirror();
    Reply reply = mirror == null ? null : mirror.answer(request, inCallback);
    if (reply == null) {
      hints.forget();
      if (!request.hasResignFederationExecutionRequest() && !request.hasDisconnectRequest()) {
        checkNotFlooded();
      }
      checkSize(request.getSerializedSize());
      awaited = new AwaitedCall(session.call(request), request);
    }
    return reply;
  }

  /**
   * Sends, and returns the retraction handle if the message went in timestamp order. If the mirror
   * cannot judge the send, a reply is awaited, and the handle is in that.
   */
  public @Nullable Retraction send(Send send, long nowNanos) {
    checkSize(send.size());
    checkCallable();
    checkNotFlooded();
    hints.forgetBounds();
    Mirror mirror = membership.mirror();
    Mirror.Sent sent = mirror == null ? null : mirror.send(send);
    if (mirror == null || sent == null) {
      sendAndAwait(send);
      return null;
    }
    Checked checked = sent.retraction() == null ? multicast.send(send) : sent.checked();
    if (checked != null) {
      write(send, checked);
      if (checked.isOrdered() && hints.mayHoldSends(nowNanos) && mirror.isWhollyOrdered(send)) {
        outgoing.endHeld(nowNanos);
      } else {
        outgoing.endGathered(nowNanos);
      }
    }
    return sent.retraction();
  }

  /** Requests a time advance. Without a mirror, a reply is awaited. */
  public void advance(Advance advance, long nowNanos) {
    checkCallable();
    Mirror mirror = membership.mirror();
    if (mirror == null) {
      sendAndAwait(advance);
    } else {
      write(advance, mirror.advance(advance));
      // Never gathered: other federates may be waiting for it.
      outgoing.endUrgent();
    }
    hints.onRequest(nowNanos);
  }

  /**
   * Returns GALT as it came with the grant, or {@link Callback.Grant#UNTOLD} if it must be asked.
   */
  public long takeGaltHint(long nowNanos) {
    checkCallable();
    return membership.mirror() == null ? Callback.Grant.UNTOLD : hints.takeGalt(nowNanos);
  }

  /** The same for LITS. */
  public long takeLitsHint(long nowNanos) {
    checkCallable();
    return membership.mirror() == null ? Callback.Grant.UNTOLD : hints.takeLits(nowNanos);
  }

  public boolean isAwaitingReply() {
    return awaited != null;
  }

  /** Returns whether the awaited call has been answered, or never will be. */
  public boolean hasReply() {
    return awaited != null && (awaited.isAnswered() || session.state() == SessionState.ENDED);
  }

  /** Completes the awaited call, once it {@link #hasReply has its reply}. */
  public Reply takeReply() {
    AwaitedCall call = requireNonNull(awaited);
    awaited = null;
    Reply reply = call.outcome();
    if (reply == null) {
      throw notConnected(String.valueOf(session.endReason()));
    }
    if (call.request != null) {
      follow(call.request, reply);
    }
    return reply;
  }

  /** The federate begins to wait for a callback or a reply. */
  public void onWaiting() {
    outgoing.onWaiting();
  }

  /** It has stopped waiting, after so long. */
  public void onWaited(long nanos) {
    hints.onWaited(nanos);
  }

  public boolean hasCallbacks() {
    return callbacks.count() > 0;
  }

  /**
   * Returns whether the host is to leave the link unread, unless the federate waits for something.
   * While our own sends are held up we read on much further, or two federates that flood each other
   * would hang. They are then told to evoke.
   */
  public boolean isBackedUp() {
    return callbacks.bytes() > (session.isCongested() ? 3 * floodBytes / 2 : BACKLOG_BYTES);
  }

  /** Moves the next callback into {@code current}, and lets the federate's state follow it. */
  public Taken takeCallback(CurrentCallback current) {
    try {
      if (awaited != null || !callbacks.take(current)) {
        return Taken.NOTHING;
      }
    } catch (MalformedMessageException | ServiceException e) {
      session.onMalformed(e);
      return Taken.NOTHING;
    }
    Mirror mirror = membership.mirror();
    current.setContext(membership.timeKind(), mirror == null);
    return follow(current, mirror) ? Taken.CALLBACK : Taken.VOID;
  }

  /** The federate has returned from the callback. */
  public void onCallbackReturned(CurrentCallback callback, long nowNanos) {
    if (callback.needsResponse()) {
      session.respond(callback.sequenceNumber(), SUCCEEDED, nowNanos);
    }
    endCallback(callback);
  }

  /** The callback has thrown, which the executive logs. */
  public void onCallbackFailed(CurrentCallback callback, Throwable failure, long nowNanos) {
    ExceptionData.Builder data =
        ExceptionData.newBuilder()
            .setExceptionName(failure.getClass().getSimpleName())
            .setDetails(String.valueOf(failure.getMessage()));
    session.respond(
        callback.sequenceNumber(),
        CallbackResponse.newBuilder().setCallbackFailed(data).build().toByteArray(),
        nowNanos);
    endCallback(callback);
  }

  /**
   * Disconnects a federate that is not joined, and closes. The executive cannot refuse that, so no
   * reply is awaited, and a link that is down holds no one up.
   */
  public void disconnect(long nowNanos) {
    checkCallable();
    session.call(
        CallRequest.newBuilder().setDisconnectRequest(DisconnectRequest.newBuilder()).build());
    close(nowNanos);
  }

  /** Ends the session at the federate's wish. It gets no more callbacks. */
  public void close(long nowNanos) {
    session.close(nowNanos);
    callbacks.clear();
  }

  /** Returns what a call raises once the session has ended for this reason. */
  public static ServiceException notConnected(String endReason) {
    return NOT_CONNECTED.because("the connection to the executive is lost: " + endReason);
  }

  private void checkCallable() {
    if (session.endReason() != null) {
      throw notConnected(session.endReason());
    }
    if (awaited != null) {
      throw new IllegalStateException("a call was made while another awaits its reply");
    }
    ServiceException refusal = lateRefusal;
    if (refusal != null) {
      lateRefusal = null;
      throw RTI_INTERNAL_ERROR.because(
          "this call was not made, because the executive refused an earlier one: "
              + refusal.getMessage());
    }
  }

  private void checkNotFlooded() {
    // One message of any size is no flood.
    if (callbacks.bytes() > floodBytes && callbacks.count() > 2) {
      throw RTI_INTERNAL_ERROR.because(
          "this call was not made, because "
              + Sizes.format(callbacks.bytes())
              + " of callbacks wait for the federate; evoke them first");
    }
  }

  private void checkSize(int size) {
    int limit = session.terms().maxMessageBytes();
    if (size > limit - FRAMING_BYTES) {
      throw RTI_INTERNAL_ERROR.because(
          "the call has " + size + " bytes, and the limit is " + Sizes.format(limit));
    }
  }

  private void write(FastCall call, Checked checked) {
    OutOfLine.run(new Encoding(call, checked, outgoing.begin(Frames.CALL_REQUEST)));
  }

  private void sendAndAwait(FastCall call) {
    call.write(outgoing.begin(Frames.CALL_REQUEST));
    awaited = new AwaitedCall(outgoing.endUrgent(), null);
  }

  /** Follows a call that the executive has accepted. */
  private void follow(CallRequest request, Reply reply) {
    switch (request.getCallRequestCase()) {
      case JOINFEDERATIONEXECUTIONREQUEST,
          JOINFEDERATIONEXECUTIONWITHMODULESREQUEST,
          JOINFEDERATIONEXECUTIONWITHNAMEREQUEST,
          JOINFEDERATIONEXECUTIONWITHNAMEANDMODULESREQUEST ->
          membership.onJoined(reply.as(JoinResult.parser()), session.terms().fastPath());
      case RESIGNFEDERATIONEXECUTIONREQUEST -> onResigned();
      default -> {
        Mirror mirror = membership.mirror();
        if (mirror != null) {
          mirror.accepted(request, reply, callbacks.count());
        }
      }
    }
  }

  private void onResigned() {
    membership.onResigned();
    multicast.follow(MulticastPlan.getDefaultInstance());
    try {
      callbacks.removeIf(callback -> !outlastsMembership(callback));
    } catch (MalformedMessageException | ServiceException e) {
      session.onMalformed(e);
    }
  }

  private static boolean outlastsMembership(Callback callback) {
    return callback instanceof Callback.Other other
        && (other.request().hasReportFederationExecutions() || other.request().hasConnectionLost());
  }

  /** Follows a callback whose turn has come, and returns false if it is void. */
  private boolean follow(CurrentCallback current, @Nullable Mirror mirror) {
    Callback other = current.other();
    if (other == null) {
      boolean cameByMulticast = current.sequenceNumber() == Frames.NONE;
      return mirror == null
          ? !cameByMulticast
          : (!cameByMulticast || mirror.acceptsMulticast())
              && mirror.delivering(current.delivery());
    }
    if (other instanceof Callback.Grant grant) {
      hints.onGrant(grant);
    } else {
      hints.forget();
    }
    return mirror == null || mirror.delivering(other);
  }

  private void endCallback(CurrentCallback callback) {
    Mirror mirror = membership.mirror();
    if (mirror != null && callback.isRemoval()) {
      mirror.removed();
    }
  }

  private record Encoding(FastCall call, Checked checked, FrameWriter message) implements Runnable {
    @Override
    public void run() {
      call.write(message);
      checked.write(message);
    }
  }

  /** Sorts what the executive sends into what waits for the federate and what acts at once. */
  private final class Arrivals implements FederateSession.Listener {
    @Override
    public void onResponse(int callNumber, WireReader response) {
      if (awaited != null && awaited.sequenceNumber == callNumber) {
        awaited.onResponse(response);
        return;
      }
      try {
        Reply.read(response);
      } catch (ServiceException e) {
        // An update may cross the instance's removal on the wire, and the removal will tell of
        // that.
        if (e.name() != OBJECT_INSTANCE_NOT_KNOWN && lateRefusal == null) {
          lateRefusal = e;
        }
      }
    }

    @Override
    public void onCallback(int sequenceNumber, WireReader request) {
      if (session.state() == SessionState.CLOSING) {
        return;
      }
      int size = request.remaining();
      if (size <= LARGEST_UNREAD_BYTES && Callback.isDelivery(request)) {
        callbacks.add(sequenceNumber, request);
        return;
      }
      Callback callback = Callback.read(request);
      if (!(callback instanceof Callback.Other other && actOn(other.request()))) {
        callbacks.add(sequenceNumber, callback, size);
      }
    }

    /** Acts on a callback that must not depend on whether the federate evokes, if it is one. */
    private boolean actOn(CallbackRequest request) {
      if (request.hasObjectModelChanged()) {
        membership.onModelChanged(request.getObjectModelChanged().getObjectModel());
      } else if (request.hasMirrorRevoked()) {
        membership.onMirrorRevoked();
      } else if (request.hasMulticastPlan()) {
        multicast.follow(request.getMulticastPlan());
      } else if (request.hasConnectionLost()) {
        session.end(request.getConnectionLost().getFaultDescription());
      } else {
        return false;
      }
      return true;
    }

    /** The federate gets what has arrived, and then Connection Lost. */
    @Override
    public void onLost(String reason) {
      ConnectionLost.Builder lost = ConnectionLost.newBuilder().setFaultDescription(reason);
      callbacks.add(
          Frames.NONE,
          new Callback.Other(CallbackRequest.newBuilder().setConnectionLost(lost).build()),
          0);
    }

    @Override
    public boolean isBackedUp() {
      return ClientEngine.this.isBackedUp();
    }
  }
}
