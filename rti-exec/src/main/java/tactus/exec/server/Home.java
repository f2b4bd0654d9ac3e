package tactus.exec.server;

import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;

/**
 * One event loop, and the seats on it. Output is written when the input that caused it has all been
 * served, so deliveries and their grant leave in one write and nothing waits for a timer.
 */
final class Home {
  private static final long TICK_NANOS = 250_000_000;

  private final EventLoop loop;
  private final Set<Seat> residents = new LinkedHashSet<>();
  private final Queue<Seat> unwritten = new ArrayDeque<>();
  private final Set<Seat> waitingForRoom = new LinkedHashSet<>();
  private @Nullable Future<?> ticks;
  private @Nullable ShortCut shortCut;
  private long tickNanos;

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

  /** One timer serves all its seats, and an empty loop has none. */
  void enter(Seat seat) {
    residents.add(seat);
    if (ticks == null) {
      tickNanos = System.nanoTime();
      ticks = loop.scheduleWithFixedDelay(this::tick, TICK_NANOS, TICK_NANOS, TimeUnit.NANOSECONDS);
    }
  }

  void leave(Seat seat) {
    residents.remove(seat);
    if (residents.isEmpty() && ticks != null) {
      ticks.cancel(false);
      ticks = null;
    }
  }

  private void tick() {
    long now = System.nanoTime();
    // The time that the executive itself was held up or suspended is no client's absence.
    long passed = Math.min(now - tickNanos, 4 * TICK_NANOS);
    tickNanos = now;
    List.copyOf(residents).forEach(seat -> seat.tick(passed));
  }

  void shutDown() {
    List.copyOf(residents).forEach(Seat::shutDown);
  }

  /** Returns whether the federate was here. */
  boolean evict(Directory.Entry federation, String federate, int handle, String reason) {
    Optional<Seat> found =
        residents.stream()
            .filter(seat -> seat.session().isFederate(federation, federate, handle))
            .findFirst();
    found.ifPresent(
        seat -> {
          seat.session().dismiss(reason);
          writeAll(seat);
        });
    return found.isPresent();
  }

  void writeLater(Seat seat) {
    unwritten.add(seat);
  }

  /** Writes all waiting output, and slows {@code cause} if a receiver cannot keep up with it. */
  void writeAll(Seat cause) {
    for (Seat next = unwritten.poll(); next != null; next = unwritten.poll()) {
      next.write(cause);
    }
    if (!waitingForRoom.isEmpty()) {
      waitingForRoom.removeIf(Seat::goOnIfThereIsRoom);
    }
  }

  void awaitRoom(Seat seat) {
    waitingForRoom.add(seat);
  }
}
