package tactus.core.machine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionKey;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.History;
import tactus.core.wire.Reply;
import tactus.core.wire.WireWriter;

/**
 * What one session puts out: messages for its client, and requests and log lines for its host. It
 * keeps the messages until the client acknowledges them, so that a resume can send them again.
 */
final class SessionOutput {
  private final SessionKey key;
  private final Outbox outbox;
  private final FrameWriter frames = new FrameWriter();
  private final Output.Write write;
  private final History history;
  private final @Nullable SessionTrace trace;
  private boolean inOutbox;
  private boolean lostCallback;

  SessionOutput(SessionKey key, Outbox outbox, long historyBytes, @Nullable SessionTrace trace) {
    this.key = key;
    this.outbox = outbox;
    this.trace = trace;
    write = new Output.Write(key, frames);
    history = new History(historyBytes);
    frames.keepIn(history);
  }

  SessionKey key() {
    return key;
  }

  void tellHost(Output.ForSession output) {
    outbox.add(output);
  }

  void note(String event) {
    tellHost(new Output.Note(key, event));
  }

  void warn(String fault, @Nullable Throwable cause) {
    tellHost(new Output.Warning(key, fault, cause));
  }

  void setSessionId(long sessionId) {
    frames.setSessionId(sessionId);
  }

  void control(int type, int... payload) {
    frames.control(type, payload);
    enterOutbox();
  }

  /** Returns the callback's sequence number. */
  int callback(Callback callback) {
    int start = frames.size();
    int number = Frames.NONE;
    try {
      if (!lostCallback) {
        if (trace != null) {
          trace.callback(callback);
        }
        number = frames.begin(Frames.CALLBACK_REQUEST);
        callback.write(frames);
        frames.end();
      }
    } catch (OutOfMemoryError e) {
      // The federation is in the middle of a call, so the federate can only be given up later.
      lostCallback = true;
      frames.truncate(start);
    }
    enterOutbox();
    return number;
  }

  /** Returns whether memory ran out for a callback. No later one is sent. */
  boolean hasLostCallback() {
    return lostCallback;
  }

  void respond(int sequenceNumber, int callNumber, Reply reply, @Nullable ExtensionSet agreed) {
    if (trace != null) {
      trace.result(callNumber, reply);
    }
    beginResponse(sequenceNumber);
    reply.write(frames, callNumber);
    if (agreed != null) {
      frames.bytes(CallResponse.AGREEDEXTENSIONS_FIELD_NUMBER, agreed.toByteArray());
    }
    endResponse();
  }

  void refuse(int sequenceNumber, ExceptionData exception) {
    if (trace != null) {
      trace.refusal(exception);
    }
    beginResponse(sequenceNumber);
    frames.bytes(CallResponse.EXCEPTIONDATA_FIELD_NUMBER, exception.toByteArray());
    endResponse();
  }

  private void beginResponse(int sequenceNumber) {
    frames.begin(Frames.CALL_RESPONSE);
    frames.rawInt(sequenceNumber);
  }

  private void endResponse() {
    frames.end();
    enterOutbox();
  }

  /** Makes later messages acknowledge the client's, up to this one. */
  void acknowledge(int sequenceNumber) {
    frames.acknowledge(sequenceNumber);
  }

  /** Forgets the messages that the client says it has. */
  void onAcknowledged(int sequenceNumber) {
    history.acknowledge(sequenceNumber);
  }

  void stopKeeping() {
    frames.keepIn(null);
  }

  boolean keepsAll() {
    return frames.keepsHistory() && !lostCallback;
  }

  boolean canReplayAfter(int sequenceNumber) {
    return history.hasAllAfter(sequenceNumber);
  }

  /** Accepts a resume, and sends again what the client has missed. */
  void resume(int lastTaken, int lastReceived) {
    control(Frames.RESUME_STATUS, Frames.STATUS_SUCCESS, lastTaken);
    frames.replayAfter(lastReceived);
  }

  /** Gives up the memory that large messages took. */
  void trim() {
    frames.trim();
  }

  /** Returns its state, for a session that leaves. What is unwritten is still written, once. */
  FrameWriter.State depart() {
    if (frames.size() > 0) {
      WireWriter last = new WireWriter(frames.size());
      last.raw(frames.array(), 0, frames.size());
      outbox.addAfterWrites(new Output.Write(key, last));
      frames.clear();
    }
    return frames.state();
  }

  void restore(FrameWriter.State state) {
    frames.restore(state);
  }

  private void enterOutbox() {
    if (!inOutbox) {
      inOutbox = true;
      outbox.addWrite(this);
    }
  }

  void writeTo(Consumer<Output> receiver) {
    inOutbox = false;
    try {
      if (frames.size() > 0) {
        receiver.accept(write);
      }
    } finally {
      frames.clear();
    }
  }
}
