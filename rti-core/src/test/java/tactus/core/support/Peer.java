package tactus.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.TextFormat;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.regex.Pattern;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConnectWithConfigurationRequest;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.RtiConfiguration;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.session.Limits;
import tactus.core.session.Recorder;
import tactus.core.session.Sessions;
import tactus.core.session.Timers;
import tactus.core.trace.Trace;
import tactus.core.wire.WireWriter;

/**
 * A plain client of an {@link ExecutiveSession}, with no socket. It speaks through the generated
 * protobuf classes only, so it is also a second opinion on the hand-written codec.
 */
public final class Peer implements Host {
  public static final long SESSION_ID = 0x1122334455667788L;
  private static final Pattern REQUEST_SUFFIX = Pattern.compile("REQUEST$");

  public final ExecutiveSession session;
  public final List<CallbackRequest> callbacks = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
  public final List<byte[]> controls = new ArrayList<>();
  private final Queue<CallResponse> responses = new ArrayDeque<>();
  private final Queue<Integer> unanswered = new ArrayDeque<>();
  public boolean closed;
  private int nextNumber;

  /** Makes one whose session is traced, and ends with its link. The recorder may be null. */
  public Peer(Directory directory, Trace trace, Recorder recorder) {
    long silence = ExecutiveSession.SILENCE_LIMIT_NANOS;
    Sessions sessions = new Sessions(directory, new Timers(0, 0, silence, silence), Limits.DEFAULT);
    sessions.traceTo(trace);
    sessions.recordTo(recorder);
    session = new ExecutiveSession(sessions, this, SESSION_ID);
  }

  public Peer(Directory directory) {
    session = new ExecutiveSession(directory, this, SESSION_ID);
  }

  /** Returns a peer that has opened its session and connected with these settings. */
  public static Peer connected(Directory directory, String settings) {
    Peer peer = new Peer(directory).open();
    peer.ok(
        CallRequest.newBuilder()
            .setConnectWithConfigurationRequest(
                ConnectWithConfigurationRequest.newBuilder()
                    .setRtiConfiguration(
                        RtiConfiguration.newBuilder().setAdditionalSettings(settings))));
    return peer;
  }

  public static byte[] frame(int number, long sessionId, int type, byte[] payload) {
    return ByteBuffer.allocate(24 + payload.length)
        .putInt(24 + payload.length)
        .putInt(number)
        .putLong(sessionId)
        .putInt(0x80000000)
        .putInt(type)
        .put(payload)
        .array();
  }

  public Peer open() {
    feed(frame(nextNumber++, 0, 1, new byte[] {0, 0, 0, 1}));
    return this;
  }

  public void feed(byte[] bytes) {
    session.receive(ByteBuffer.wrap(bytes));
  }

  public void send(int type, byte[] payload) {
    feed(frame(nextNumber++, SESSION_ID, type, payload));
  }

  public List<CallResponse> takeResponses() {
    List<CallResponse> taken = List.copyOf(responses);
    responses.clear();
    return taken;
  }

  public List<CallbackRequest> takeCallbacks() {
    List<CallbackRequest> taken = List.copyOf(callbacks);
    callbacks.clear();
    return taken;
  }

  /** Answers the oldest callbacks that have no answer yet, up to so many. */
  public void answerCallbacks(int count) {
    for (int i = 0; i < count && !unanswered.isEmpty(); i++) {
      send(23, ByteBuffer.allocate(4).putInt(unanswered.remove()).array());
    }
  }

  public CallResponse call(CallRequest.Builder call) {
    send(20, call.build().toByteArray());
    assertThat(responses).hasSize(1);
    CallResponse response = responses.remove();
    if (!response.hasExceptionData()) {
      assertThat(response.getCallResponseCase().name())
          .isEqualTo(
              REQUEST_SUFFIX.matcher(call.getCallRequestCase().name()).replaceFirst("RESPONSE"));
    }
    return response;
  }

  public CallResponse ok(CallRequest.Builder call) {
    CallResponse response = call(call);
    assertThat(response.getExceptionData()).isEqualTo(ExceptionData.getDefaultInstance());
    return response;
  }

  /** Makes a call that is written in protobuf's text format. */
  public CallResponse call(String text, Object... arguments) {
    return call(parse(text, arguments));
  }

  public CallResponse ok(String text, Object... arguments) {
    return ok(parse(text, arguments));
  }

  /** Each {@code ?} takes an argument: a message, or text. */
  public static CallRequest.Builder parse(String text, Object... arguments) {
    StringBuilder whole = new StringBuilder();
    int next = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter != '?') {
        whole.append(letter);
      } else if (arguments[next++] instanceof com.google.protobuf.Message message) {
        whole.append('{').append(TextFormat.printer().printToString(message)).append('}');
      } else {
        byte[] bytes = arguments[next - 1].toString().getBytes(UTF_8);
        whole.append('"').append(TextFormat.escapeBytes(bytes)).append('"');
      }
    }
    try {
      CallRequest.Builder call = CallRequest.newBuilder();
      TextFormat.merge(whole, call);
      return call;
    } catch (TextFormat.ParseException e) {
      throw new IllegalArgumentException(whole.toString(), e);
    }
  }

  @Override
  public void write(WireWriter output) {
    ByteBuffer bytes = ByteBuffer.wrap(output.toByteArray());
    while (bytes.hasRemaining()) {
      byte[] frame = new byte[bytes.getInt(bytes.position())];
      bytes.get(frame);
      try {
        switch (ByteBuffer.wrap(frame).getInt(20)) {
          case 21 -> responses.add(CallResponse.parser().parseFrom(frame, 28, frame.length - 28));
          case 22 -> {
            callbacks.add(CallbackRequest.parser().parseFrom(frame, 24, frame.length - 24));
            unanswered.add(ByteBuffer.wrap(frame).getInt(4));
          }
          default -> controls.add(frame);
        }
      } catch (InvalidProtocolBufferException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public void moveTo(Directory.Entry federation, Runnable then) {
    then.run();
  }

  @Override
  public void note(String event) {}

  @Override
  public void warn(String fault, Throwable cause) {
    if (cause != null) {
      throw new AssertionError(fault, cause);
    }
    warnings.add(fault);
  }
}
