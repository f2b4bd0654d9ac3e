package tactus.core.session;

import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Extensions;
import tactus.core.wire.FastCall;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/**
 * The executive's end of one Federate Protocol session: bytes in, bytes out. It keeps the session
 * rules, and leaves the meaning of calls to a {@link Client}.
 */
public final class ExecutiveSession {
  /** RTI_TIMEOUT_HEART. Clients send a heartbeat at least once a minute. */
  public static final long SILENCE_LIMIT_NANOS = 180_000_000_000L;

  private enum State {
    NEW,
    RUNNING,
    MOVING,
    ENDED
  }

  private final Host host;
  private final long sessionId;
  private final FrameReader input = new FrameReader(Frames.MAX_SIZE);
  private final FrameWriter output = new FrameWriter();
  private final Client client;
  private State state = State.NEW;
  private boolean heardSinceTick = true;
  private long lastHeardNanos;

  /**
   * Makes a session that waits for its first message.
   *
   * @param sessionId random, and not 0
   */
  public ExecutiveSession(Directory directory, Host host, long sessionId) {
    this.host = host;
    this.sessionId = sessionId;
    this.client = new Client(directory, host, this::sendCallback);
  }

  /** Returns what waits to be written to the link. The host clears it. */
  public WireWriter output() {
    return output;
  }

  /** Takes bytes from the link, and serves the messages that they complete. */
  public void receive(ByteBuffer bytes) {
    heardSinceTick = true;
    if (state != State.ENDED) {
      input.append(bytes);
      serveInput();
    }
  }

  /**
   * Ends a session that has been silent too long, and moves its federation's wall clock on. To be
   * called a few times a second.
   *
   * @param listening false while the host is not reading the link, when silence means nothing
   */
  public void tick(long nowNanos, boolean listening) {
    client.tick();
    if (heardSinceTick || !listening) {
      heardSinceTick = false;
      lastHeardNanos = nowNanos;
    } else if (nowNanos - lastHeardNanos > SILENCE_LIMIT_NANOS) {
      end("it was silent for " + SILENCE_LIMIT_NANOS / 1_000_000_000 + " s");
    }
  }

  public void linkClosed() {
    end("its connection closed");
  }

  private void serveInput() {
    try {
      while (state == State.NEW || state == State.RUNNING) {
        if (!input.advance()) {
          return;
        }
        if (state == State.NEW) {
          open(input);
        } else {
          serve(input);
        }
      }
    } catch (MalformedMessageException e) {
      host.warn("closing the connection: " + e.getMessage(), null);
      end("it broke the protocol");
    }
  }

  private void open(FrameReader frame) {
    if (frame.type() == Frames.RESUME_REQUEST) {
      output.setSessionId(frame.sessionId());
      control(Frames.RESUME_STATUS, Frames.STATUS_INVALID_SESSION, Frames.NONE);
      end("sessions end with their connection");
    } else if (frame.type() != Frames.NEW_SESSION) {
      throw new MalformedMessageException("the first message has type " + frame.type());
    } else if (frame.payload().rawInt() != Frames.PROTOCOL_VERSION) {
      control(Frames.NEW_SESSION_STATUS, Frames.STATUS_UNSUPPORTED_VERSION);
      end("its protocol version is not " + Frames.PROTOCOL_VERSION);
    } else {
      state = State.RUNNING;
      output.setSessionId(sessionId);
      control(Frames.NEW_SESSION_STATUS, Frames.STATUS_SUCCESS);
    }
  }

  private void serve(FrameReader frame) {
    if (frame.sessionId() != sessionId || frame.sequenceNumber() < 0) {
      throw new MalformedMessageException("a message has a wrong session ID or sequence number");
    }
    switch (frame.type()) {
      case Frames.CALL_REQUEST -> {
        output.acknowledge(frame.sequenceNumber());
        serveCall(frame.sequenceNumber(), frame.payload());
      }
      case Frames.CALLBACK_RESPONSE -> {
        output.acknowledge(frame.sequenceNumber());
        noteAnswer(frame.payload());
      }
      case Frames.HEARTBEAT -> control(Frames.HEARTBEAT_RESPONSE, frame.sequenceNumber());
      case Frames.TERMINATE_SESSION -> {
        control(Frames.SESSION_TERMINATED);
        end("it ended its session without resigning");
      }
      default -> throw new MalformedMessageException("a message has type " + frame.type());
    }
  }

  private void noteAnswer(WireReader response) {
    client.answered(response.rawInt());
    if (response.hasMore()
        && response.nextField() == CallbackResponse.CALLBACKFAILED_FIELD_NUMBER) {
      ExceptionData failure = response.nested().parse(ExceptionData.parser());
      host.warn(
          "a callback failed: " + failure.getExceptionName() + ": " + failure.getDetails(), null);
    }
  }

  private void serveCall(int sequenceNumber, WireReader request) {
    try {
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
        serveCall(sequenceNumber, request.parse(CallRequest.parser()));
      }
    } catch (RuntimeException e) {
      refuse(sequenceNumber, e);
    }
  }

  private void serveCall(int sequenceNumber, CallRequest call) {
    Join join = Join.of(call);
    int callNumber = call.getCallRequestCase().getNumber();
    if (join != null) {
      moveAndJoin(sequenceNumber, callNumber, join);
    } else {
      Reply reply = client.call(call);
      respond(sequenceNumber, callNumber, reply, client.agreedExtensions(call));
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

  /** A federation and all its sessions share one thread, so that a call needs no lock. */
  private void moveAndJoin(int sequenceNumber, int callNumber, Join join) {
    Directory.Entry federation = client.enter(join);
    state = State.MOVING;
    host.moveTo(
        federation,
        () -> {
          state = State.RUNNING;
          try {
            respond(sequenceNumber, callNumber, client.join(federation, join), null);
          } catch (RuntimeException e) {
            refuse(sequenceNumber, e);
          }
          serveInput();
        });
  }

  private void respond(
      int sequenceNumber, int callNumber, Reply reply, @Nullable ExtensionSet agreed) {
    beginResponse(sequenceNumber);
    reply.write(output, callNumber);
    if (agreed != null) {
      output.bytes(CallResponse.AGREEDEXTENSIONS_FIELD_NUMBER, agreed.toByteArray());
    }
    endMessage();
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
    beginResponse(sequenceNumber);
    output.bytes(CallResponse.EXCEPTIONDATA_FIELD_NUMBER, client.describe(refusal).toByteArray());
    endMessage();
  }

  private void beginResponse(int sequenceNumber) {
    output.begin(Frames.CALL_RESPONSE);
    output.rawInt(sequenceNumber);
  }

  private int sendCallback(Callback callback) {
    int number = output.begin(Frames.CALLBACK_REQUEST);
    callback.write(output);
    endMessage();
    return number;
  }

  private void endMessage() {
    output.end();
    host.outputReady();
  }

  private void control(int type, int... payload) {
    output.control(type, payload);
    host.outputReady();
  }

  private void end(String reason) {
    if (state != State.ENDED) {
      state = State.ENDED;
      client.lose(reason);
      host.close();
    }
  }
}
