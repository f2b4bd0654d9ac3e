package tactus.librti.engine;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.nio.ByteBuffer;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.History;

/**
 * A session's messages from when they are made until the executive acknowledges them, and the
 * choice of when to write them.
 *
 * <p>A message on its own is due at once. Messages that follow hard upon a write are gathered, and
 * become due when a batch is full, when the federate makes any other call or waits for a callback,
 * or at the flush timer.
 */
final class OutgoingMessages {
  private static final int BATCH_BYTES = 64 << 10;

  /** A message this soon after a write is part of a burst; about the cost of the write itself. */
  private static final long BURST_GAP_NANOS = 20_000;

  /** A burst that gathered this many before the flush timer could run is a stream. */
  private static final int STREAM_MESSAGES = 16;

  private static final long STREAM_FLUSH_NANOS = MICROSECONDS.toNanos(500);
  private static final long HOLD_NANOS = MILLISECONDS.toNanos(50);

  /** More is unacknowledged only if the executive is of a release that cannot resume anyway. */
  private static final int HISTORY_BYTES = 48 << 20;

  /** What the unwritten bytes wait for. */
  private enum Unwritten {
    NONE,
    /** For the federate's next advance. */
    HELD,
    /** For the end of a burst. */
    GATHERED,
    /** For the host. */
    DUE,
    /** For room on the link, which has taken only a part. */
    STALLED
  }

  private final FrameWriter frames = new FrameWriter();
  private final History history = new History(HISTORY_BYTES);
  private Unwritten unwritten = Unwritten.NONE;
  private int writtenBytes;
  private int lastNumber = Frames.NONE;
  private int lastAcknowledged = Frames.NONE;
  private long lastWriteNanos;
  private boolean waitedSinceSend = true;
  private int gatheredSinceTimer;

  /** A write does not clear it, or the host would have to wake its timer for every message. */
  private long flushNanos = FederateSession.NEVER;

  OutgoingMessages() {
    frames.keepIn(history);
  }

  void setSessionId(long sessionId) {
    frames.setSessionId(sessionId);
  }

  /** Takes the numbers of the latest message that each end has had from the other, if any. */
  void onReceived(int lastReceived, int acknowledged) {
    frames.acknowledge(lastReceived);
    if (acknowledged != Frames.NONE) {
      lastAcknowledged = acknowledged;
    }
  }

  void control(int type, int... payload) {
    frames.control(type, payload);
    flush();
  }

  /** Starts a message, which one of the three methods named {@code end...} completes. */
  FrameWriter begin(int type) {
    lastNumber = frames.begin(type);
    return frames;
  }

  /** Completes a message that is due at once, and returns its sequence number. */
  int endUrgent() {
    frames.end();
    flush();
    return lastNumber;
  }

  /** Completes a message that may wait for the rest of its burst. */
  void endGathered(long nowNanos) {
    frames.end();
    if (unwritten == Unwritten.GATHERED && frames.size() < BATCH_BYTES) {
      gatheredSinceTimer++;
    } else {
      flushOrGather(nowNanos);
    }
  }

  /** Completes a message that no one can be given before the federate's next advance. */
  void endHeld(long nowNanos) {
    frames.end();
    if (frames.size() >= BATCH_BYTES) {
      flush();
    } else if (unwritten == Unwritten.NONE) {
      unwritten = Unwritten.HELD;
      flushNanos = Math.min(flushNanos, nowNanos + HOLD_NANOS);
    }
  }

  private void flushOrGather(long nowNanos) {
    boolean timerIsNear = flushNanos <= nowNanos + STREAM_FLUSH_NANOS;
    if (frames.size() >= BATCH_BYTES) {
      // A stream that fills its own batches would only be held up by the timer.
      flushNanos = timerIsNear ? nowNanos + STREAM_FLUSH_NANOS : flushNanos;
      flush();
    } else if (waitedSinceSend || nowNanos - lastWriteNanos > BURST_GAP_NANOS) {
      waitedSinceSend = false;
      flush();
    } else if (!isDue()) {
      unwritten = Unwritten.GATHERED;
      flushNanos = timerIsNear ? flushNanos : nowNanos;
    }
  }

  /** What the federate is about to wait for may depend on what it has sent. */
  void onWaiting() {
    waitedSinceSend = true;
    flush();
  }

  long flushNanos() {
    return flushNanos;
  }

  void onTick(long nowNanos) {
    if (nowNanos >= flushNanos) {
      flush();
      flushNanos =
          gatheredSinceTimer >= STREAM_MESSAGES
              ? nowNanos + STREAM_FLUSH_NANOS
              : FederateSession.NEVER;
      gatheredSinceTimer = 0;
    }
  }

  private void flush() {
    if (unwritten != Unwritten.STALLED && frames.size() > 0) {
      unwritten = Unwritten.DUE;
    }
  }

  boolean isDue() {
    return unwritten == Unwritten.DUE || unwritten == Unwritten.STALLED;
  }

  /**
   * Returns whether a burst is being gathered that a tick at this time would be soon enough for.
   */
  boolean isGatheringUntil(long tickNanos) {
    return unwritten == Unwritten.GATHERED && tickNanos <= flushNanos;
  }

  boolean isStalled() {
    return unwritten == Unwritten.STALLED;
  }

  ByteBuffer unwrittenBytes() {
    return ByteBuffer.wrap(frames.array(), writtenBytes, frames.size() - writtenBytes);
  }

  void onWritten(int count, long nowNanos) {
    writtenBytes += count;
    lastWriteNanos = nowNanos;
    if (writtenBytes < frames.size()) {
      unwritten = Unwritten.STALLED;
    } else {
      moveToHistory();
    }
  }

  /** Empties the buffer, whether it was written or there is no link to write it to. */
  void moveToHistory() {
    history.acknowledge(lastAcknowledged);
    frames.clear();
    writtenBytes = 0;
    unwritten = Unwritten.NONE;
  }

  long historyBytes() {
    return history.bytes();
  }

  boolean isAllAcknowledged() {
    return lastNumber == Frames.NONE
        || (lastAcknowledged != Frames.NONE && !Frames.isBefore(lastAcknowledged, lastNumber));
  }

  ByteBuffer resumeRequest(int lastReceived) {
    FrameWriter request = new FrameWriter();
    request.setSessionId(frames.sessionId());
    request.acknowledge(lastReceived);
    // The protocol's clients name a message that the executive has, and from which they can go on.
    request.control(Frames.RESUME_REQUEST, lastReceived, history.lastDropped());
    return ByteBuffer.wrap(request.toByteArray());
  }

  /** Makes all that came after the executive's last message due again. */
  void replayAfter(int lastTaken) {
    moveToHistory();
    frames.replayAfter(lastTaken);
    flush();
  }
}
