package tactus.librti.engine;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static tactus.librti.engine.SessionState.CLOSING;
import static tactus.librti.engine.SessionState.CONNECTING;
import static tactus.librti.engine.SessionState.ENDED;
import static tactus.librti.engine.SessionState.LINKED;
import static tactus.librti.engine.SessionState.OPENING;
import static tactus.librti.engine.SessionState.RESUMING;
import static tactus.librti.engine.SessionState.SILENT;
import static tactus.librti.engine.SessionState.UNLINKED;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.wire.Extensions;
import tactus.core.wire.FrameReader;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;

/**
 * The federate's end of one Federate Protocol session: it connects, keeps the session alive across
 * links, and closes. Its public methods face the host, which owns the links and the clock.
 *
 * <p>After every input, here or to the {@link ClientEngine}, the host writes any {@link #output},
 * and arranges to call {@link #onTick} by {@link #nextTickNanos}. After a tick it also asks {@link
 * #takeDialRequest}. Times are on any clock that starts at or above zero and never goes back.
 *
 * <p>A link that goes out of use stays open until the session is {@code LINKED} again or has ended:
 * to the executive, its closing would look like the federate's death.
 */
public final class FederateSession {
  public static final long NEVER = Long.MAX_VALUE;

  /** For the first link to be made, and again for the executive's first answer. */
  public static final long OPEN_NANOS = SECONDS.toNanos(10);

  /** The same for each later link. */
  public static final long RESUME_ATTEMPT_NANOS = SECONDS.toNanos(3);

  /** For the executive to take a federate's last messages. */
  public static final long CLOSE_NANOS = SECONDS.toNanos(5);

  /** While there is no link, calls go on until so much waits for the next. */
  private static final int UNLINKED_BYTES = 16 << 20;

  /** What the session passes on. Each payload is valid only during the call. */
  interface Listener {
    void onResponse(int callNumber, WireReader response);

    void onCallback(int sequenceNumber, WireReader request);

    /** The session has ended, and the federate did not ask for that. */
    void onLost(String reason);

    /** Returns whether the host may be leaving the link unread, so that silence means nothing. */
    boolean isBackedUp();
  }

  private final ConnectOptions options;
  private final Listener listener;
  private final FrameReader incoming = new FrameReader(Integer.MAX_VALUE / 2);
  private final OutgoingMessages outgoing = new OutgoingMessages();
  private final SilenceTimer silence;
  private SessionState state = OPENING;

  /** When the present state is given up. */
  private long deadlineNanos;

  private Terms terms;
  private int lastReceived = Frames.NONE;
  private long unacknowledgedBytes;

  /** Present while {@code SILENT}, {@code UNLINKED} or {@code RESUMING}. */
  private @Nullable Reconnection reconnection;

  /** What the new link has yet to take of the request to resume. */
  private ByteBuffer resumeRequest = ByteBuffer.allocate(0);

  private @Nullable String endReason;
  private @Nullable ServiceException connectRefusal;

  /** The host has a link to the executive already. */
  FederateSession(ConnectOptions options, Listener listener, long nowNanos) {
    this.options = options;
    this.listener = listener;
    silence = new SilenceTimer(options.linkTimeoutNanos(), nowNanos);
    terms = Terms.of(ExtensionSet.getDefaultInstance(), options.resumeTimeoutNanos());
    deadlineNanos = nowNanos + OPEN_NANOS;
    outgoing.control(Frames.NEW_SESSION, Frames.PROTOCOL_VERSION);
  }

  public SessionState state() {
    return state;
  }

  /** Returns why the session has ended, or null while it lasts. */
  public @Nullable String endReason() {
    return endReason;
  }

  /** Returns the executive's exception, if the session ended because it refused the connect. */
  public @Nullable ServiceException connectRefusal() {
    return connectRefusal;
  }

  /** Returns the bytes to write now, or null. They are valid until the next input. */
  public @Nullable ByteBuffer output() {
    if (state.carriesMessages()) {
      return outgoing.isDue() ? outgoing.unwrittenBytes() : null;
    }
    outgoing.moveToHistory();
    return isResumeRequestDue() ? resumeRequest.duplicate() : null;
  }

  /** Returns whether to ask for the {@link #output} without waiting for room on the link. */
  public boolean isOutputDue() {
    return (outgoing.isDue() && !outgoing.isStalled()) || isResumeRequestDue();
  }

  private boolean isResumeRequestDue() {
    return state == RESUMING && resumeRequest.hasRemaining();
  }

  /** The link has taken so much of the {@link #output}. The rest is offered again. */
  public void onWritten(int count, long nowNanos) {
    if (state == RESUMING) {
      resumeRequest.position(resumeRequest.position() + count);
    } else {
      outgoing.onWritten(count, nowNanos);
    }
  }

  /**
   * Returns whether a send has only joined a burst, for which the host's next tick is soon enough.
   * The host then has nothing to do about that send.
   */
  public boolean isGatheringUntil(long nextTickNanos) {
    return outgoing.isGatheringUntil(nextTickNanos);
  }

  /** Returns whether output waits for room on the link. */
  public boolean isStalled() {
    return outgoing.isStalled() || isResumeRequestDue();
  }

  /** Returns whether the host is to hold up a federate that has just sent. */
  public boolean isCongested() {
    return state.carriesMessages()
        ? outgoing.isStalled()
        : state != ENDED && outgoing.historyBytes() > UNLINKED_BYTES;
  }

  /** Takes bytes from the link. Even none at all are a sign of life. */
  public void onBytes(ByteBuffer bytes, long nowNanos) {
    if (!state.usesLink()) {
      return;
    }
    unacknowledgedBytes += bytes.remaining();
    incoming.append(bytes);
    try {
      if (state != RESUMING || takeResumeStatus()) {
        takeMessages();
      }
    } catch (MalformedMessageException | ServiceException e) {
      if (state == RESUMING) {
        onLinkFailed(String.valueOf(e.getMessage()), nowNanos);
      } else {
        onMalformed(e);
      }
    }
  }

  /** The link in use was closed, or has broken. */
  public void onLinkFailed(String reason, long nowNanos) {
    switch (state) {
      case OPENING, CONNECTING, CLOSING -> end(reason);
      case LINKED, SILENT -> {
        reconnection(nowNanos).onLinkLost(reason);
        moveTo(UNLINKED, NEVER);
      }
      case RESUMING -> onResumeFailed(DialFailure.REFUSED, reason, nowNanos);
      case UNLINKED, ENDED -> {}
    }
  }

  /** Returns whether the host is to dial, and then tell {@link #onDialled} or of its failure. */
  public boolean takeDialRequest() {
    return reconnection != null && reconnection.takeDialRequest();
  }

  /** Offers a new link. Returns whether it is now the one in use; if not, the host closes it. */
  public boolean onDialled(long nowNanos) {
    if (state != SILENT && state != UNLINKED) {
      return false;
    }
    reconnection(nowNanos).onLinkLost("the executive fell silent");
    reconnection(nowNanos).onDialled();
    moveTo(RESUMING, nowNanos + RESUME_ATTEMPT_NANOS);
    resumeRequest = outgoing.resumeRequest(lastReceived);
    return true;
  }

  public void onDialFailed(DialFailure failure, String reason, long nowNanos) {
    if (state == SILENT || state == UNLINKED) {
      reconnection(nowNanos).onAttemptFailed(failure, reason, nowNanos);
    }
  }

  /**
   * Returns when {@link #onTick} is next needed, or {@link #NEVER}. An earlier tick is harmless.
   */
  public long nextTickNanos() {
    if (state == ENDED) {
      return NEVER;
    }
    long next = Math.min(outgoing.flushNanos(), Math.min(silence.dueNanos(), deadlineNanos));
    return reconnection == null ? next : Math.min(next, reconnection.dueNanos());
  }

  public void onTick(long nowNanos) {
    outgoing.onTick(nowNanos);
    if (nowNanos >= deadlineNanos) {
      onDeadline(nowNanos);
    }
    if (nowNanos >= silence.dueNanos()) {
      checkSilence(nowNanos);
    }
    String hopeless =
        reconnection == null ? null : reconnection.onTick(nowNanos, silence.silentNanos(), terms);
    if (hopeless != null) {
      end(hopeless);
    }
  }

  /**
   * Returns when gathered or held messages fall due, or {@link #NEVER}. This and {@link
   * #onFlushTick} take the place of the ticks for a host whose link cannot fail, such as a
   * simulated one: its session sends no timed heartbeat, and never gives the executive up.
   */
  public long nextFlushNanos() {
    return outgoing.flushNanos();
  }

  public void onFlushTick(long nowNanos) {
    outgoing.onTick(nowNanos);
  }

  /** Makes all messages due, and asks for an answer, which acknowledges them. */
  public void requestAcknowledgement() {
    outgoing.control(Frames.HEARTBEAT);
  }

  /** Returns whether the executive has said that it has every message so far. */
  public boolean isAllAcknowledged() {
    return outgoing.isAllAcknowledged();
  }

  Terms terms() {
    return terms;
  }

  OutgoingMessages outgoing() {
    return outgoing;
  }

  /** Sends a call, and returns the number that its response will quote. */
  int call(CallRequest request) {
    byte[] bytes = request.toByteArray();
    outgoing.begin(Frames.CALL_REQUEST).raw(bytes, 0, bytes.length);
    return outgoing.endUrgent();
  }

  void respond(int callbackNumber, byte[] response, long nowNanos) {
    var message = outgoing.begin(Frames.CALLBACK_RESPONSE);
    message.rawInt(callbackNumber);
    message.raw(response, 0, response.length);
    outgoing.endGathered(nowNanos);
  }

  /** Ends the session at the federate's wish: in good order, if there is a link to say so on. */
  void close(long nowNanos) {
    if (state == LINKED || state == SILENT) {
      outgoing.control(Frames.TERMINATE_SESSION);
      moveTo(CLOSING, nowNanos + CLOSE_NANOS);
    } else if (state != CLOSING && state != ENDED) {
      moveTo(CLOSING, nowNanos);
      end("it had no link");
    }
  }

  void onMalformed(RuntimeException cause) {
    end("the other end does not speak the Federate Protocol: " + cause.getMessage());
  }

  void end(String reason) {
    if (state == CLOSING) {
      endReason = "the federate disconnected";
    } else if (state != ENDED) {
      endReason = reason;
      listener.onLost(reason);
    }
    moveTo(ENDED, NEVER);
  }

  private void moveTo(SessionState next, long nextDeadlineNanos) {
    state = next;
    deadlineNanos = nextDeadlineNanos;
    if (next != SILENT && next != UNLINKED && next != RESUMING) {
      reconnection = null;
    }
    if (!next.carriesMessages()) {
      // Half a message is of no use on another link. It will be sent again, whole.
      outgoing.moveToHistory();
      incoming.reset();
    }
  }

  private Reconnection reconnection(long nowNanos) {
    if (reconnection == null) {
      reconnection = new Reconnection(nowNanos);
    }
    return reconnection;
  }

  private void takeMessages() {
    silence.onHeard();
    if (state == SILENT) {
      moveTo(LINKED, NEVER);
    }
    int acknowledged = Frames.NONE;
    while (state != ENDED && incoming.advance()) {
      int type = incoming.type();
      acknowledged = incoming.lastReceived();
      if (type == Frames.CALLBACK_REQUEST) {
        lastReceived = incoming.sequenceNumber();
        listener.onCallback(lastReceived, incoming.payload());
      } else {
        takeAnswer(type, incoming.payload());
      }
    }
    outgoing.onReceived(lastReceived, acknowledged);
    if (unacknowledgedBytes > Extensions.ACKNOWLEDGE_BYTES) {
      unacknowledgedBytes = 0;
      outgoing.control(Frames.HEARTBEAT);
    }
  }

  private void takeAnswer(int type, WireReader payload) {
    if (type == Frames.CALL_RESPONSE) {
      lastReceived = incoming.sequenceNumber();
    }
    if (type == Frames.CALL_RESPONSE && state == CONNECTING) {
      payload.rawInt();
      onConnectResponse(payload);
    } else if (type == Frames.CALL_RESPONSE) {
      listener.onResponse(payload.rawInt(), payload);
    } else if (type == Frames.NEW_SESSION_STATUS && state == OPENING) {
      onSessionStatus(payload);
    } else if (type == Frames.SESSION_TERMINATED) {
      end("the executive ended the session");
    } else if (type != Frames.HEARTBEAT_RESPONSE) {
      throw new MalformedMessageException("a message has type " + type);
    }
  }

  private void onSessionStatus(WireReader status) {
    if (status.remaining() != Integer.BYTES || status.rawInt() != Frames.STATUS_SUCCESS) {
      end("the session was refused; the executive may be at its limit of connections");
      return;
    }
    outgoing.setSessionId(incoming.sessionId());
    // No deadline: the executive makes a connect wait after wrong passwords from the same address.
    moveTo(CONNECTING, NEVER);
    call(options.toRequest());
  }

  private void onConnectResponse(WireReader response) {
    try {
      Reply.read(response.copy());
    } catch (ServiceException refusal) {
      connectRefusal = refusal;
      end(String.valueOf(refusal.getMessage()));
      return;
    }
    terms = Terms.of(Extensions.agreedIn(response), options.resumeTimeoutNanos());
    moveTo(LINKED, NEVER);
  }

  /** Returns whether the executive's answer has come, and is yes. */
  private boolean takeResumeStatus() {
    if (!incoming.advance()) {
      return false;
    }
    int status = incoming.type() == Frames.RESUME_STATUS ? incoming.payload().rawInt() : -1;
    if (status != Frames.STATUS_SUCCESS) {
      end(
          status == Frames.STATUS_MESSAGES_MISSING
              ? "the link broke, and not all messages since then were kept"
              : "the link broke, and the executive no longer has the session: it has given the federate up, or was started anew");
      return false;
    }
    outgoing.replayAfter(incoming.payload().rawInt());
    moveTo(LINKED, NEVER);
    return true;
  }

  private void onResumeFailed(DialFailure failure, String reason, long nowNanos) {
    requireNonNull(reconnection).onAttemptFailed(failure, reason, nowNanos);
    moveTo(UNLINKED, NEVER);
  }

  private void onDeadline(long nowNanos) {
    if (state == RESUMING) {
      onResumeFailed(DialFailure.UNREACHABLE, "no answer came", nowNanos);
    } else {
      end("no answer in " + NANOSECONDS.toSeconds(OPEN_NANOS) + " s");
    }
  }

  private void checkSilence(long nowNanos) {
    if (state.carriesMessages() && listener.isBackedUp()) {
      silence.onHeard();
    }
    boolean heartbeatIsDue = silence.onTick(nowNanos, terms.heartbeatNanos());
    if (state == LINKED && silence.isSuspect()) {
      moveTo(SILENT, NEVER);
      reconnection = new Reconnection(nowNanos);
    } else if (state == LINKED && heartbeatIsDue) {
      outgoing.control(Frames.HEARTBEAT);
    }
  }
}
