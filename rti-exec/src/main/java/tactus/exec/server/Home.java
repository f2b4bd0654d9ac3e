package tactus.exec.server;

import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One event loop, and the connections on it that have output waiting. Output is written when the
 * input that caused it has all been served, so deliveries and their grant leave in one write and
 * nothing waits for a timer.
 */
final class Home {
  private static final long TICK_MILLIS = 250;

  private final EventLoop loop;
  private final Set<Connection> residents = new LinkedHashSet<>();
  private @Nullable Future<?> ticks;
  private final Queue<Connection> unwritten = new ArrayDeque<>();

  private @Nullable ShortCut shortCut;

  Home(EventLoop loop) {
    this.loop = loop;
  }

  EventLoop loop() {
    return loop;
  }

  /** Made when first needed, as most loops of a large machine never get a federation. */
  ShortCut shortCut() {
    if (shortCut == null) {
      shortCut = new ShortCut();
    }
    return shortCut;
  }

  /** One timer serves all its connections, and an empty loop has none. */
  void enter(Connection connection) {
    residents.add(connection);
    if (ticks == null) {
      ticks =
          loop.scheduleWithFixedDelay(
              () -> List.copyOf(residents).forEach(Connection::tick),
              TICK_MILLIS,
              TICK_MILLIS,
              TimeUnit.MILLISECONDS);
    }
  }

  void leave(Connection connection) {
    residents.remove(connection);
    if (residents.isEmpty() && ticks != null) {
      ticks.cancel(false);
      ticks = null;
    }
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
