package tactus.librti.ambassador;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.FEDERATE_NOT_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import com.google.protobuf.ByteString;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.exception.Sizes;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.DisconnectRequest;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.fedpro.JoinResult;
import tactus.core.logicaltime.TimeKind;
import tactus.core.mirror.Mirror;
import tactus.core.model.ObjectModel;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Extensions;
import tactus.core.wire.Frames;
import tactus.core.wire.Handles;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.WireReader;
import tactus.librti.link.ClientSession;
import tactus.librti.link.Settings;
import tactus.librti.link.Turn;
import tactus.librti.value.TimeCodec;

/**
 * A federate's connection: its session, and its mirror while it is joined.
 *
 * <p>One lock orders calls and the start of each callback. A call holds it until the mirror has
 * followed its response, so no callback is seen before the call that caused it has taken effect.
 */
final class Connection {
  /** The header, and the fields around a message's values. */
  private static final int FRAMING_BYTES = 64;

  private final ClientSession session;
  private final Outlook outlook;
  private final boolean fastPath;
  private final int maxMessageBytes;
  private final Object lock = new Object();
  private volatile @Nullable TimeCodec times;
  private volatile @Nullable Mirror mirror;

  private @Nullable Thread callbackThread;

  /** Outlasts a resignation, which may come while a callback is in hand. */
  private volatile TimeCodec callbackTimes = new TimeCodec(TimeKind.FLOAT64);

  private Connection(ClientSession session, ExtensionSet terms) {
    this.session = session;
    this.outlook = new Outlook(session::checkedNanos, session::waitedNanos);
    this.fastPath = Extensions.hasFastPath(terms);
    this.maxMessageBytes =
        Extensions.hasPromptResume(terms) ? terms.getMaxMessageBytes() : Frames.MAX_SIZE;
  }

  static Connection open(@Nullable String text)
      throws ConnectionFailed, InvalidLocalSettingsDesignator {
    String variable = System.getenv(Settings.VARIABLE);
    Settings settings = Settings.parse(text, variable);
    String origin = Settings.originOf(text, variable);
    for (int attempt = 1; ; attempt++) {
      long start = System.nanoTime();
      try {
        return openOnce(settings, origin);
      } catch (ConnectionFailed e) {
        if (!Connecting.isWorthAnother(attempt, System.nanoTime() - start, e)) {
          throw e;
        }
      }
    }
  }

  private static Connection openOnce(Settings settings, String origin) throws ConnectionFailed {
    ClientSession session = null;
    try {
      byte[] connect = Connecting.request(settings, System.getenv()).toByteArray();
      session = ClientSession.open(settings);
      WireReader response = session.call(out -> out.raw(connect, 0, connect.length));
      Reply.read(response.copy());
      ExtensionSet terms = Extensions.agreedIn(response);
      session.keepLinked(terms, settings.resumeTimeout());
      return new Connection(session, terms);
    } catch (IOException | ServiceException | MalformedMessageException e) {
      if (session != null) {
        session.close();
      }
      throw new ConnectionFailed(Connecting.explain(settings, origin, e), e);
    }
  }

  ClientSession session() {
    return session;
  }

  /** Without one, the executive answers look-ups, and must hear how far the callbacks have got. */
  boolean hasMirror() {
    return mirror != null;
  }

  boolean isOpen() {
    return session.fault() == null;
  }

  Connection checkOpen() {
    session.checkOpen();
    return this;
  }

  /** Returns the federation's kind of time, which is known exactly while the federate is joined. */
  TimeCodec times() {
    TimeCodec joined = times;
    if (joined == null || !isOpen()) {
      session.checkOpen();
      throw FEDERATE_NOT_EXECUTION_MEMBER.because("the federate has not joined a federation");
    }
    return joined;
  }

  Reply call(CallRequest call) {
    synchronized (lock) {
      session.check();
      Reply reply =
          askMirror(
              (current, asked) -> current.answer(asked, callbackThread == Thread.currentThread()),
              call);
      if (reply == null) {
        outlook.forget();
        reply = Reply.read(exchange(call));
        Mirror current = currentMirror();
        if (current != null) {
          current.accepted(call, reply, session.callbackCount());
        }
      }
      return reply;
    }
  }

  int join(CallRequest call) {
    synchronized (lock) {
      JoinResult result = call(call).as(JoinResult.parser());
      int federate = Handles.of(result.getFederateHandle());
      TimeKind kind = TimeKind.named(result.getLogicalTimeImplementationName());
      if (fastPath) {
        byte[] model = requireNonNull(session.takeModel()).toByteArray();
        mirror = new Mirror(federate, kind, ObjectModel.decode(model));
      }
      callbackTimes = new TimeCodec(kind);
      times = callbackTimes;
      return federate;
    }
  }

  Reply resign(CallRequest call) {
    synchronized (lock) {
      Reply reply = call(call);
      mirror = null;
      times = null;
      session.takeRevocation();
      session.leaveGroups();
      session.dropCallbacks(
          callback ->
              !(callback instanceof Callback.Other other
                  && (other.request().hasReportFederationExecutions()
                      || other.request().hasConnectionLost())));
      return reply;
    }
  }

  void disconnect() {
    synchronized (lock) {
      try {
        call(CallRequest.newBuilder().setDisconnectRequest(DisconnectRequest.newBuilder()).build());
      } catch (ServiceException e) {
        if (isOpen()) {
          throw e;
        }
      }
      session.close();
    }
  }

  /** Sends, and returns the retraction handle if the message went in timestamp order. */
  @Nullable Retraction send(Send send) {
    checkSize(send.size());
    synchronized (lock) {
      session.check();
      session.checkBacklog();
      outlook.forgetBounds();
      Mirror.Sent sent = askMirror(Mirror::send, send);
      if (sent == null) {
        Reply reply = Reply.read(session.call(send::write));
        return send.timed() ? Retraction.in(reply) : null;
      }
      if (sent.retraction() == null) {
        session.postUnordered(send);
      } else if (outlook.mayHoldSends() && requireNonNull(mirror).isWhollyOrdered(send)) {
        session.hold(send, sent.checked());
      } else {
        session.post(send, sent.checked());
      }
      return sent.retraction();
    }
  }

  void advance(Advance advance) {
    synchronized (lock) {
      session.check();
      Checked checked = askMirror(Mirror::advance, advance);
      outlook.onRequest();
      if (checked == null) {
        Reply.read(session.call(advance::write));
      } else {
        session.post(advance, checked);
      }
    }
  }

  /** Returns GALT or LITS as it came with the grant, or {@link Callback.Grant#UNTOLD}. */
  long toldBound(ToLongFunction<Outlook> which) {
    synchronized (lock) {
      session.check();
      return currentMirror() == null ? Callback.Grant.UNTOLD : which.applyAsLong(outlook);
    }
  }

  /**
   * Takes the next callback and lets the mirror follow it. Returns false if there is none, or it is
   * void.
   */
  boolean takeCallback(Turn turn) {
    synchronized (lock) {
      if (!session.takeCallback(turn)) {
        return false;
      }
      // Written only when it changes, as storing a reference costs the collector work.
      if (callbackThread != Thread.currentThread()) {
        callbackThread = Thread.currentThread();
      }
      Mirror current = currentMirror();
      Callback other = turn.other();
      if (other == null
          && turn.sequenceNumber() == Frames.NONE
          && (current == null || !current.acceptsMulticast())) {
        return false;
      } else if (other == null) {
        return current == null || current.delivering(turn.delivery());
      }
      follow(other);
      return current == null || current.delivering(other);
    }
  }

  private void follow(Callback callback) {
    if (callback instanceof Callback.Grant grant) {
      outlook.onGrant(grant);
    } else {
      outlook.forget();
    }
  }

  /** Returns the kind of time for the callback in hand. Those outside a federation carry none. */
  TimeCodec callbackTimes() {
    return callbackTimes;
  }

  void delivered(Turn turn) {
    if (turn.other() == null && turn.delivery().kind() == Delivery.Kind.REMOVAL) {
      synchronized (lock) {
        Mirror current = mirror;
        if (current != null) {
          current.removed();
        }
      }
    }
  }

  /** Returns the mirror's answer, or null if there is no mirror and the executive must be asked. */
  private <C, T> @Nullable T askMirror(BiFunction<Mirror, C, @Nullable T> question, C call) {
    Mirror current = currentMirror();
    try {
      return current == null ? null : question.apply(current, call);
    } catch (ServiceException refusal) {
      // News that would change the answer may be waiting unread, such as a joiner's modules.
      session.await(() -> false, 0);
      current = currentMirror();
      return current == null ? null : question.apply(current, call);
    }
  }

  private @Nullable Mirror currentMirror() {
    if (mirror != null && session.takeRevocation()) {
      mirror = null;
    }
    Mirror current = mirror;
    ByteString model = current == null ? null : session.takeModel();
    if (current != null && model != null) {
      current.setModel(ObjectModel.decode(model.toByteArray()));
    }
    return current;
  }

  private WireReader exchange(CallRequest call) {
    if (!call.hasResignFederationExecutionRequest() && !call.hasDisconnectRequest()) {
      session.checkBacklog();
    }
    checkSize(call.getSerializedSize());
    byte[] bytes = call.toByteArray();
    return session.call(out -> out.raw(bytes, 0, bytes.length));
  }

  private void checkSize(int size) {
    if (size > maxMessageBytes - FRAMING_BYTES) {
      throw RTI_INTERNAL_ERROR.because(
          "the call has " + size + " bytes, and the limit is " + Sizes.format(maxMessageBytes));
    }
  }
}
