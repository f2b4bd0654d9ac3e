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

/** One event loop, and the sessions that run on it. */
final class SessionLoop {
  private static final long TICK_NANOS = 250_000_000;

  private final EventLoop eventLoop;
  private final Set<SessionHost> hosts = new LinkedHashSet<>();

  /** The congested receivers that the input in hand has written to. */
  private final Queue<SessionHost> congested = new ArrayDeque<>();

  private @Nullable Future<?> ticks;
  private @Nullable DirectWriter directWriter;
  private long tickNanos;

  SessionLoop(EventLoop eventLoop) {
    this.eventLoop = eventLoop;
  }

  EventLoop eventLoop() {
    return eventLoop;
  }

  /** Made when first needed, as most loops of a large machine never get a federation. */
  DirectWriter directWriter() {
    if (directWriter == null) {
      directWriter = new DirectWriter();
    }
    return directWriter;
  }

  /** One timer serves all its sessions, and a loop with none has no timer. */
  void add(SessionHost host) {
    hosts.add(host);
    if (ticks == null) {
      tickNanos = System.nanoTime();
      ticks =
          eventLoop.scheduleWithFixedDelay(
              this::tick, TICK_NANOS, TICK_NANOS, TimeUnit.NANOSECONDS);
    }
  }

  void remove(SessionHost host) {
    hosts.remove(host);
    if (hosts.isEmpty() && ticks != null) {
      ticks.cancel(false);
      ticks = null;
    }
  }

  private void tick() {
    long now = System.nanoTime();
    // Time for which the executive itself was held up or suspended does not count against clients.
    long passed = Math.min(now - tickNanos, 4 * TICK_NANOS);
    tickNanos = now;
    List.copyOf(hosts).forEach(host -> host.tick(passed));
  }

  void shutDown() {
    List.copyOf(hosts).forEach(host -> host.session().shutDown());
  }

  /** Returns whether the federate was here. */
  boolean evict(Directory.Entry federation, String federate, int handle, String reason) {
    Optional<SessionHost> found =
        hosts.stream()
            .filter(host -> host.session().isFederate(federation, federate, handle))
            .findFirst();
    found.ifPresent(
        host -> {
          host.session().dismiss(reason);
          slowForCongested(host);
        });
    return found.isPresent();
  }

  void onWriteToCongested(SessionHost receiver) {
    congested.add(receiver);
  }

  /** To be called after each input: slows its sender if it caused a write to a congested link. */
  void slowForCongested(SessionHost sender) {
    for (SessionHost next = congested.poll(); next != null; next = congested.poll()) {
      next.slowIfCongested(sender);
    }
  }
}
