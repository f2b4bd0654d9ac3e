package tactus.librti.link;

import java.io.IOException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import tactus.core.wire.Advance;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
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

  private final Link link;
  private final Inbound inbound;
  private final Runnable wakeWriter;
  private final Runnable whenFull;
  private final FrameWriter frames = new FrameWriter();
  private final ReentrantLock lock = new ReentrantLock();
  private long lastWriteNanos;
  private int gatheredSinceLook;
  private boolean writerIsAwake;
  private volatile boolean waited = true;
  private volatile boolean gathering;
  private volatile boolean blocked;

  Outbound(Link link, Inbound inbound, Runnable wakeWriter, Runnable wakeReader) {
    this.link = link;
    this.inbound = inbound;
    this.wakeWriter = wakeWriter;
    this.whenFull =
        () -> {
          blocked = true;
          wakeReader.run();
        };
  }

  void setSessionId(long sessionId) {
    lock.lock();
    try {
      frames.setSessionId(sessionId);
    } finally {
      lock.unlock();
    }
  }

  /** Returns whether a write is waiting for the executive to read. */
  boolean isBlocked() {
    return blocked;
  }

  boolean isGathering() {
    return gathering;
  }

  void control(int type, int... payload) {
    lock.lock();
    try {
      frames.acknowledge(inbound.lastReceived());
      frames.control(type, payload);
      write();
    } finally {
      lock.unlock();
    }
  }

  /** Writes a call now, and returns its sequence number. */
  int call(Consumer<WireWriter> request) {
    lock.lock();
    try {
      int number = begin(Frames.CALL_REQUEST);
      request.accept(frames);
      frames.end();
      write();
      return number;
    } finally {
      lock.unlock();
    }
  }

  /** Sends a call that gets no response. An advance never waits: others may be waiting for it. */
  void post(FastCall call, Checked checked) {
    lock.lock();
    try {
      begin(Frames.CALL_REQUEST);
      call.write(frames);
      checked.write(frames);
      frames.end();
      writeOrGather(call instanceof Advance);
    } finally {
      lock.unlock();
    }
  }

  void respond(int callbackNumber, byte[] response) {
    lock.lock();
    try {
      begin(Frames.CALLBACK_RESPONSE);
      frames.rawInt(callbackNumber);
      frames.raw(response, 0, response.length);
      frames.end();
      writeOrGather(false);
    } finally {
      lock.unlock();
    }
  }

  /** To be called before waiting for a callback, which may depend on what has been gathered. */
  void beforeWaiting() {
    waited = true;
    // If another thread holds the lock, it is sending, and the writer thread has been told.
    if (gathering && lock.tryLock()) {
      try {
        write();
      } finally {
        lock.unlock();
      }
    }
  }

  /**
   * Writes what has been gathered, for the writer thread.
   *
   * @return whether a stream is under way, in which case the thread is to come back unasked
   */
  boolean writeGathered() {
    lock.lock();
    try {
      write();
      writerIsAwake = gatheredSinceLook >= STREAM_MESSAGES;
      gatheredSinceLook = 0;
      return writerIsAwake;
    } finally {
      lock.unlock();
    }
  }

  private int begin(int type) {
    frames.acknowledge(inbound.lastReceived());
    return frames.begin(type);
  }

  private void writeOrGather(boolean urgent) {
    if (urgent || frames.size() >= BATCH_BYTES) {
      write();
    } else if (gathering) {
      gatheredSinceLook++;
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
      inbound.fail(e);
    }
    frames.clear();
    blocked = false;
    gathering = false;
    lastWriteNanos = System.nanoTime();
  }
}
