package tactus.librti.ambassador;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.FEDERATE_NOT_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import com.google.protobuf.ByteString;
import hla.rti1516e.exceptions.ConnectionFailed;
import java.io.IOException;
import java.net.UnknownHostException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ConnectWithConfigurationRequest;
import tactus.core.fedpro.DisconnectRequest;
import tactus.core.fedpro.JoinResult;
import tactus.core.fedpro.RtiConfiguration;
import tactus.core.logicaltime.TimeKind;
import tactus.core.mirror.Mirror;
import tactus.core.model.ObjectModel;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.Frames;
import tactus.core.wire.Handles;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.WireReader;
import tactus.librti.link.Arrival;
import tactus.librti.link.ClientSession;
import tactus.librti.link.Settings;
import tactus.librti.value.TimeCodec;

/**
 * A federate's connection: its session, and its mirror while it is joined.
 *
 * <p>One lock orders calls and the start of each callback. A call holds it until the mirror has
 * followed its response, so no callback is seen before the call that caused it has taken effect.
 */
final class Connection {
  /** Room for the header and the fields around a message's values. */
  private static final int MAX_CALL_SIZE = Frames.MAX_SIZE - 64;

  private final ClientSession session;
  private final boolean fastPath;
  private final Object lock = new Object();
  private volatile @Nullable TimeCodec times;
  private volatile @Nullable Mirror mirror;

  private @Nullable Thread callbackThread;

  /** A callback, with what is needed to present it as things stood when its turn came. */
  record Due(Arrival arrival, TimeCodec times) {}

  private Connection(ClientSession session, boolean fastPath) {
    this.session = session;
    this.fastPath = fastPath;
  }

  static Connection open(Settings settings) throws ConnectionFailed {
    CallRequest.Builder connect =
        CallRequest.newBuilder()
            .setConnectWithConfigurationRequest(
                ConnectWithConfigurationRequest.newBuilder()
                    .setRtiConfiguration(
                        RtiConfiguration.newBuilder()
                            .setAdditionalSettings(Edition.EVOLVED_SETTING)));
    if (settings.extensions()) {
      connect.setWantedExtensions(Extensions.ALL);
    }
    ClientSession session = null;
    try {
      session = ClientSession.open(settings);
      WireReader response = exchange(session, connect.build());
      Reply.read(response.copy());
      return new Connection(session, Extensions.hasFastPath(Extensions.agreedIn(response)));
    } catch (IOException | ServiceException | MalformedMessageException e) {
      if (session != null) {
        session.close();
      }
      throw new ConnectionFailed(
          "cannot reach an executive at %s: %s. Is 'tactus exec' running there? The address comes from the settings of connect, or else from %s."
              .formatted(
                  settings.address(),
                  e instanceof UnknownHostException ? "no such host" : e.getMessage(),
                  Settings.VARIABLE),
          e);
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
          askMirror(current -> current.answer(call, callbackThread == Thread.currentThread()));
      if (reply == null) {
        reply = Reply.read(exchange(session, call));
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
      times = new TimeCodec(kind);
      return federate;
    }
  }

  Reply resign(CallRequest call) {
    synchronized (lock) {
      Reply reply = call(call);
      mirror = null;
      times = null;
      session.takeRevocation();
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
      Mirror.Sent sent = askMirror(current -> current.send(send));
      if (sent == null) {
        Reply reply = Reply.read(session.call(send::write));
        return send.timed() ? Retraction.in(reply) : null;
      }
      session.post(send, sent.checked());
      return sent.retraction();
    }
  }

  void advance(Advance advance) {
    synchronized (lock) {
      session.check();
      Checked checked = askMirror(current -> current.advance(advance));
      if (checked == null) {
        Reply.read(session.call(advance::write));
      } else {
        session.post(advance, checked);
      }
    }
  }

  /**
   * Takes the next callback, if {@code wanted} says that one is deliverable, and lets the mirror
   * follow it.
   */
  @Nullable Due takeCallback(BooleanSupplier wanted) {
    synchronized (lock) {
      while (wanted.getAsBoolean()) {
        Arrival arrival = requireNonNull(session.takeCallback());
        Mirror current = currentMirror();
        if (current == null || current.delivering(arrival.callback())) {
          return due(arrival);
        }
      }
      return null;
    }
  }

  private Due due(Arrival arrival) {
    callbackThread = Thread.currentThread();

    // The callbacks that come while the federate is not joined carry no time.
    TimeCodec codec = times;
    return new Due(arrival, codec == null ? new TimeCodec(TimeKind.FLOAT64) : codec);
  }

  void delivered(Callback callback) {
    if (callback instanceof Delivery message && message.kind() == Delivery.Kind.REMOVAL) {
      synchronized (lock) {
        Mirror current = mirror;
        if (current != null) {
          current.removed();
        }
      }
    }
  }

  /** Returns the mirror's answer, or null if there is no mirror and the executive must be asked. */
  private <T> @Nullable T askMirror(Function<Mirror, @Nullable T> question) {
    Mirror current = currentMirror();
    try {
      return current == null ? null : question.apply(current);
    } catch (ServiceException refusal) {
      // News that would change the answer may be waiting unread, such as a joiner's modules.
      session.await(() -> false, 0);
      current = currentMirror();
      return current == null ? null : question.apply(current);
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

  private static WireReader exchange(ClientSession session, CallRequest call) {
    checkSize(call.getSerializedSize());
    byte[] bytes = call.toByteArray();
    return session.call(out -> out.raw(bytes, 0, bytes.length));
  }

  private static void checkSize(int size) {
    if (size > MAX_CALL_SIZE) {
      throw RTI_INTERNAL_ERROR.because(
          "the call has " + size + " bytes, and the limit is " + (Frames.MAX_SIZE >> 20) + " MiB");
    }
  }
}
