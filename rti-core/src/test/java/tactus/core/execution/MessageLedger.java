package tactus.core.execution;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.wire.Callback;
import tactus.core.wire.FrameReader;
import tactus.core.wire.Frames;
import tactus.librti.engine.CurrentCallback;

/**
 * Follows each message of one session from where it is made to where it is used, and fails unless
 * every one gets there once, in order and unchanged. Neither end knows of it.
 */
final class MessageLedger {
  private record Numbered(int number, ByteString bytes) {}

  private final String name;
  private final Consumer<CallResponse> responses;

  /** What the executive has made and the engine has not had, by number. */
  private final TreeMap<Integer, ByteString> owed = new TreeMap<>();

  /** What the engine has had and the federate has not. */
  private final Queue<Numbered> unevoked = new ArrayDeque<>();

  /** How each call begins that the engine has accepted and the executive has not had. */
  private final Queue<ByteString> unserved = new ArrayDeque<>();

  private int lastMade = -1;
  private int lastServed = -1;
  private int lastAnswered = -1;

  MessageLedger(String name, Consumer<CallResponse> responses) {
    this.name = name;
    this.responses = responses;
  }

  void onCallMade(ByteString start) {
    unserved.add(start);
  }

  void onReachedExecutive(FrameReader message) {
    // A call may come again after a resume. The executive must then not answer it again.
    if (message.type() == Frames.CALL_REQUEST && message.sequenceNumber() > lastServed) {
      lastServed = message.sequenceNumber();
      require(
          !unserved.isEmpty() && payload(message).startsWith(unserved.remove()),
          "a call was served twice, out of turn or not at all");
    }
  }

  void onMadeByExecutive(FrameReader message) {
    if (message.type() >= Frames.CALL_REQUEST && message.sequenceNumber() > lastMade) {
      lastMade = message.sequenceNumber();
      owed.put(lastMade, payload(message));
    }
  }

  void onReachedEngine(FrameReader message) {
    if (message.type() < Frames.CALL_REQUEST) {
      return;
    }
    Map.Entry<Integer, ByteString> due = owed.pollFirstEntry();
    require(
        due != null && due.getKey() == message.sequenceNumber(),
        "a message was lost, repeated or overtaken");
    require(due.getValue().equals(payload(message)), "a message changed on its way");
    if (message.type() == Frames.CALL_RESPONSE) {
      int call = message.payload().rawInt();
      require(call > lastAnswered && call <= lastServed, "a call was answered twice or too soon");
      lastAnswered = call;
      responses.accept(message.payload().parse(CallResponse.parser()));
    } else if (isForFederate(message.payload().parse(CallbackRequest.parser()))) {
      unevoked.add(new Numbered(due.getKey(), Callback.fromBytes(due.getValue()).toBytes()));
    }
  }

  /** The engine has taken a callback from its queue, whether to give it or to drop it as void. */
  void onTaken(CurrentCallback callback) {
    require(
        new Numbered(callback.sequenceNumber(), callback.toCallback().toBytes())
            .equals(unevoked.poll()),
        "the engine lost, repeated or changed a callback");
  }

  void requireAllEvoked() {
    require(unevoked.isEmpty(), "the engine kept a callback back");
  }

  void requireSettled() {
    require(owed.isEmpty() && unserved.isEmpty(), "it is still owed a message");
    requireAllEvoked();
  }

  private static boolean isForFederate(CallbackRequest callback) {
    return !callback.hasObjectModelChanged()
        && !callback.hasMirrorRevoked()
        && !callback.hasConnectionLost();
  }

  private static ByteString payload(FrameReader message) {
    return ByteString.copyFrom(message.payload().copy().rest());
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(name + ": " + otherwise);
    }
  }
}
