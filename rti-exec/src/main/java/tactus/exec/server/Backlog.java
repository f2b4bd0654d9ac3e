package tactus.exec.server;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** What waits for one seat's client, and the senders that are not read until it has gone down. */
final class Backlog {
  private static final long FIRST_WARNING_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long WARNING_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final Set<Seat> slowed = new LinkedHashSet<>();
  private boolean congested;
  private long unsentBytes;
  private long stalledNanos;

  boolean isCongested() {
    return congested;
  }

  boolean slows(Seat seat) {
    return slowed.contains(seat);
  }

  /** Counts output for which there is no link. */
  void addUnsent(int bytes) {
    unsentBytes += bytes;
    congested |= unsentBytes > Connection.BACKLOG.high();
  }

  void onUnwritable() {
    congested = true;
  }

  void slowIfCongested(Seat cause) {
    if (congested && slowed.add(cause)) {
      cause.changeSlowedBy(1);
    }
  }

  void clear() {
    congested = false;
    unsentBytes = 0;
    stalledNanos = 0;
    // Each may have resigned and moved to another home since it was slowed.
    slowed.forEach(sender -> sender.changeSlowedBy(-1));
    slowed.clear();
  }

  /** Returns how long it has been holding senders up. */
  long tick(long passedNanos) {
    stalledNanos = slowed.isEmpty() ? 0 : stalledNanos + passedNanos;
    return stalledNanos;
  }

  long unsentBytes() {
    return unsentBytes;
  }

  int slowedCount() {
    return slowed.size();
  }

  /** Returns whether a wait that has just grown by {@code passedNanos} is due a line in the log. */
  static boolean isNews(long waitedNanos, long passedNanos) {
    long sinceFirst = waitedNanos - FIRST_WARNING_NANOS;
    return sinceFirst >= 0 && sinceFirst % WARNING_NANOS < passedNanos;
  }
}
