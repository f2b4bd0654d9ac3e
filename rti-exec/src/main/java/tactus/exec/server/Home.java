package tactus.exec.server;

import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * One event loop, and the connections on it that have output waiting. Output is written when the
 * input that caused it has all been served, so deliveries and their grant leave in one write and
 * nothing waits for a timer.
 */
final class Home {
  private final EventLoop loop;
  private final Queue<Connection> unwritten = new ArrayDeque<>();

  Home(EventLoop loop) {
    this.loop = loop;
  }

  EventLoop loop() {
    return loop;
  }

  void writeLater(Connection connection) {
    unwritten.add(connection);
  }

  /** Writes all waiting output, and slows {@code cause} if a receiver cannot keep up with it. */
  void writeAll(Connection cause) {
    for (Connection next = unwritten.poll(); next != null; next = unwritten.poll()) {
      next.write(cause);
    }
  }
}
