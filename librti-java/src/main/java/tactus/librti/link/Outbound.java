package tactus.librti.link;

import java.io.IOException;
import java.util.function.Consumer;
import tactus.core.wire.Advance;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.History;
import tactus.core.wire.WireWriter;

/**
 * The writing half of a session.
 *
 * <p>A message on its own is written at once by the thread that sends it. Messages that follow hard
 * upon a write are gathered, and leave when the buffer fills, when the federate makes any other
 * call or waits for a callback, or when the session's writer thread gets to them.
 */
final class Outbound {
  private static final int BATCH_BYTES = 64 << 10;

  /** A message this soon after a write is part of a burst; about the cost of the write itself. */
  private static final long BURST_GAP_NANOS = 20_000;

  /** A burst that gathered this much while the writer thread was waking up is a stream. */
  private static final int STREAM_MESSAGES = 16;

  /** While there is no link, calls go on until so much waits for the next. */
  private static final int UNLINKED_BYTES = 16 << 20;

  /** More is unacknowledged only if the executive is of a release that cannot resume anyway. */
  private static final int HISTORY_BYTES = 48 << 20;

  private final History history = new History(HISTORY_BYTES);
  private Link link;
  private final Inbound inbound;
  private final Runnable wakeWriter;
  private final Runnable whenFull;
  private final Runnable writing = this::write;
  private final Runnable deciding = this::writeOrGather;
  private final FrameWriter frames = new FrameWriter();
  private int lastNumber = Frames.NONE;
  private long lastWriteNanos;
  private int gatheredSinceLook;
  private boolean writerIsAwake;
  private boolean heldSinceLook;
  private volatile boolean waited = true;
  private volatile boolean gathering;
  private volatile boolean blocked;
  private volatile boolean filledSinceLook;

  /** Whether a message is held, and whether the writer thread keeps coming by in case one is. */
  private volatile boolean held;

  private volatile boolean holding;

  Outbound(Link link, Inbound inbound, Runnable wakeWriter, Runnable wakeReader) {
    this.link = link;
    this.inbound = inbound;
    frames.keepIn(history);
    this.wakeWriter = wakeWriter;
    this.whenFull =
        () -> {
          blocked = true;
          wakeReader.run();
        };
  }

  synchronized void setSessionId(long sessionId) {
    frames.setSessionId(sessionId);
  }

  /** Returns whether a write is waiting for the executive to read. */
  boolean isBlocked() {
    return blocked;
  }

  boolean isGathering() {
    return gathering;
  }

  boolean isHolding() {
    return holding;
  }

  synchronized void control(int type, int... payload) {
    frames.acknowledge(inbound.lastReceived());
    frames.control(type, payload);
    OutOfLine.run(writing);
  }

  /** Writes a call now, and returns its sequence number. */
  synchronized int call(Consumer<WireWriter> request) {
    int number = begin(Frames.CALL_REQUEST);
    request.accept(frames);
    frames.end();
    OutOfLine.run(writing);
    return number;
  }

  /** Sends a call that gets no response. An advance never waits: others may be waiting for it. */
  synchronized void post(FastCall call, Checked checked) {
    if (call instanceof Advance advance) {
      begin(Frames.CALL_REQUEST);
      advance.write(frames);
      checked.write(frames);
      frames.end();
      OutOfLine.run(writing);
    } else {
      append(call, checked);
      gather();
    }
  }

  /** Keeps a call for the next write. Waking the writer thread each time would undo the gain. */
  synchronized void hold(FastCall call, Checked checked) {
    append(call, checked);
    held = true;
    heldSinceLook = true;
    if (frames.size() >= BATCH_BYTES) {
      OutOfLine.run(writing);
    } else if (!holding) {
      holding = true;
      wakeWriter.run();
    }
  }

  synchronized void respond(int callbackNumber, byte[] response) {
    begin(Frames.CALLBACK_RESPONSE);
    frames.rawInt(callbackNumber);
    frames.raw(response, 0, response.length);
    frames.end();
    gather();
  }

  /** To be called before waiting for a callback, which may depend on what has been gathered. */
  void beforeWaiting() {
    waited = true;
    // A write that is blocked takes all that is gathered with it, and must not hold up an evoke.
    if ((gathering || held) && !blocked) {
      flush();
    }
  }

  /**
   * Writes all that waits, asks to be acknowledged, and returns the number that would acknowledge
   * it all.
   */
  synchronized int flushAndAsk() {
    control(Frames.HEARTBEAT);
    return lastNumber;
  }

  synchronized void flush() {
    OutOfLine.run(writing);
  }

  /**
   * Writes what has been gathered, for the writer thread.
   *
   * @return whether a stream is under way, in which case the thread is to come back unasked
   */
  boolean writeGathered() {
    if (filledSinceLook) {
      // The stream is filling its batches by itself, and taking the lock would only hold it up.
      filledSinceLook = false;
      return true;
    }
    synchronized (this) {
      write();
      writerIsAwake = gatheredSinceLook >= STREAM_MESSAGES;
      gatheredSinceLook = 0;
      holding = heldSinceLook;
      heldSinceLook = false;
      return writerIsAwake;
    }
  }

  private void append(FastCall call, Checked checked) {
    begin(Frames.CALL_REQUEST);
    call.write(frames);
    checked.write(frames);
    frames.end();
  }

  private int begin(int type) {
    frames.acknowledge(inbound.lastReceived());
    lastNumber = frames.begin(type);
    return lastNumber;
  }

  private void gather() {
    if (gathering && frames.size() < BATCH_BYTES) {
      gatheredSinceLook++;
    } else {
      OutOfLine.run(deciding);
    }
  }

  private void writeOrGather() {
    if (frames.size() >= BATCH_BYTES) {
      filledSinceLook = writerIsAwake;
      write();
    } else if (waited || System.nanoTime() - lastWriteNanos > BURST_GAP_NANOS) {
      waited = false;
      write();
    } else {
      gathering = true;
      if (!writerIsAwake) {
        writerIsAwake = true;
        wakeWriter.run();
      }
    }
  }

  private void write() {
    if (frames.size() == 0) {
      return;
    }
    try {
      link.write(frames.array(), frames.size(), whenFull);
    } catch (IOException e) {
      inbound.failLink(link, e);
    }
    history.acknowledge(inbound.lastAcknowledged());
    frames.clear();
    blocked = false;
    gathering = false;
    held = false;
    lastWriteNanos = System.nanoTime();
    if (history.bytes() > UNLINKED_BYTES) {
      awaitLink();
    }
  }

  private synchronized void awaitLink() {
    boolean interrupted = false;
    while (link.failure() != null && inbound.fault() == null) {
      blocked = true;
      try {
        // Timed, so that whoever ends the session need not take this lock.
        wait(100);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    blocked = false;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the request that resumes the session. The old link must have been given up. */
  synchronized FrameWriter resumeRequest(int lastReceived) {
    FrameWriter request = new FrameWriter();
    request.setSessionId(frames.sessionId());
    request.acknowledge(lastReceived);
    // The protocol's clients name a message that the executive has, and from which they can go on.
    request.control(Frames.RESUME_REQUEST, lastReceived, history.lastDropped());
    return request;
  }

  /**
   * Goes on with another link, first sending again what came after the executive's last message.
   */
  synchronized void relink(Link fresh, int lastTaken) {
    frames.clear();
    frames.replayAfter(lastTaken);
    link = fresh;
    gathering = true;
    writerIsAwake = true;
    wakeWriter.run();
    notifyAll();
  }
}
