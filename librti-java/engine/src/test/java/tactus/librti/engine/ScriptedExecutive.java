package tactus.librti.engine;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConnectResponse;
import tactus.core.wire.Callback;
import tactus.core.wire.Extensions;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;

/** An engine, a clock that the test moves, and an executive that says what the test tells it to. */
final class ScriptedExecutive {
  final ClientEngine engine = new ClientEngine(ConnectOptions.evolved(true), 0);
  final FederateSession session = engine.session();
  long now;

  /** When the engine asked to dial, in milliseconds. */
  final List<Long> dials = new ArrayList<>();

  /** What each dial comes to at once; null leaves it under way. */
  DialFailure dialOutcome;

  private final FrameWriter answers = new FrameWriter();

  /** Returns one whose engine has connected, and may resume for 4 s if refused, and else 60 s. */
  static ScriptedExecutive connected() {
    ScriptedExecutive executive = new ScriptedExecutive();
    executive.written();
    executive.control(Frames.NEW_SESSION_STATUS, Frames.STATUS_SUCCESS);
    executive.written();
    executive.respond(
        1,
        CallResponse.newBuilder()
            .setConnectResponse(ConnectResponse.getDefaultInstance())
            .setAgreedExtensions(
                Extensions.ALL.toBuilder()
                    .setClosedMillis(4000)
                    .setSilentMillis(60_000)
                    .setMaxMessageBytes(Frames.MAX_SIZE)));
    return executive;
  }

  void control(int type, int... payload) {
    answers.control(type, payload);
    deliver();
  }

  /** Answers a call, which acknowledges it. */
  void respond(int callNumber, CallResponse.Builder response) {
    byte[] bytes = response.build().toByteArray();
    answers.acknowledge(callNumber);
    answers.begin(Frames.CALL_RESPONSE);
    answers.rawInt(callNumber);
    answers.raw(bytes, 0, bytes.length);
    answers.end();
    deliver();
  }

  void callBack(CallbackRequest.Builder callback) {
    answers.begin(Frames.CALLBACK_REQUEST);
    new Callback.Other(callback.build()).write(answers);
    answers.end();
    deliver();
  }

  private void deliver() {
    session.onBytes(ByteBuffer.wrap(answers.toByteArray()), now);
    answers.clear();
  }

  /** Takes all the output, and returns the types of its messages. */
  List<Integer> written() {
    List<Integer> types = new ArrayList<>();
    ByteBuffer bytes = session.output();
    if (bytes != null) {
      int count = bytes.remaining();
      FrameReader reader = new FrameReader(Frames.MAX_SIZE);
      for (reader.append(bytes); reader.advance(); ) {
        types.add(reader.type());
      }
      session.onWritten(count, now);
    }
    return types;
  }

  /** Lets time pass, with a tick whenever the engine asks for one. */
  void pass(long millis) {
    long end = now + MILLISECONDS.toNanos(millis);
    while (session.nextTickNanos() <= end) {
      now = Math.max(now, session.nextTickNanos());
      session.onTick(now);
      if (session.takeDialRequest()) {
        dials.add(now / 1_000_000);
        if (dialOutcome != null) {
          session.onDialFailed(dialOutcome, "no luck", now);
        }
      }
    }
    now = end;
  }

  /** Takes all callbacks, and returns their names. */
  List<String> callbacks() {
    List<String> names = new ArrayList<>();
    CurrentCallback current = new CurrentCallback();
    while (engine.takeCallback(current) == ClientEngine.Taken.CALLBACK) {
      names.add(((Callback.Other) current.other()).request().getCallbackRequestCase().name());
    }
    return names;
  }
}
