package tactus.core.execution;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import tactus.core.wire.FrameReader;

/** A connection. What is on its way when it is cut is lost. */
final class SimulatedLink {
  /** One direction. */
  static final class Way {
    final Deque<ByteBuffer> bytes = new ArrayDeque<>();
    private final FrameReader passed = new FrameReader(1 << 20);

    /**
     * Passes on up to so many bytes, which may end in the middle of a message. The observer sees
     * each whole message just before the receiver has it.
     */
    void carry(int most, Consumer<FrameReader> observer, Consumer<ByteBuffer> receiver) {
      for (int left = most; left > 0 && !bytes.isEmpty(); ) {
        ByteBuffer next = bytes.element();
        int count = Math.min(left, next.remaining());
        ByteBuffer part = next.slice(next.position(), count);
        if (!next.position(next.position() + count).hasRemaining()) {
          bytes.remove();
        }
        left -= count;
        for (passed.append(part.duplicate()); passed.advance(); ) {
          observer.accept(passed);
        }
        receiver.accept(part);
      }
    }
  }

  final Way up = new Way();
  final Way down = new Way();

  /** The executive's end, which changes when the link resumes a session. */
  SimulatedHost host;

  private boolean cut;

  SimulatedLink(SimulatedHost host) {
    this.host = host;
  }

  void send(Way way, ByteBuffer bytes) {
    if (!cut && bytes.hasRemaining()) {
      way.bytes.add(bytes);
    }
  }

  void cut() {
    cut = true;
    up.bytes.clear();
    down.bytes.clear();
  }

  boolean isCut() {
    return cut;
  }

  boolean isIdle() {
    return up.bytes.isEmpty() && down.bytes.isEmpty();
  }

  /** Returns whether the federate's end would fail if it were read. */
  boolean isDead() {
    return cut || (host.ended && down.bytes.isEmpty());
  }
}
