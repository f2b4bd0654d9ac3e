package tactus.exec.server;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import tactus.core.session.ExecutiveSession;

/**
 * What waits for one session's client, and the senders that are not read until the client has
 * caught up.
 */
final class Backlog {
  private static final long FIRST_WARNING_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long WARNING_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final ExecutiveSession session;
  private final Set<SessionHost> slowed = new LinkedHashSet<>();
  private boolean congested;
  private long unsentBytes;
  private long stalledNanos;

  /** Tells {@code session} whenever its link becomes congested, or has drained. */
  Backlog(ExecutiveSession session) {
    this.session = session;
  }

  boolean isCongested() {
    return congested;
  }

  boolean slows(SessionHost sender) {
    return slowed.contains(sender);
  }

  /** Counts output for which there is no link. */
  void addUnsent(int bytes) {
    unsentBytes += bytes;
    if (unsentBytes > Connection.BACKLOG.high()) {
      onUnwritable();
    }
  }

  void onUnwritable() {
    if (!congested) {
      congested = true;
      session.linkCongested();
    }
  }

  void slowIfCongested(SessionHost sender) {
    if (congested && slowed.add(sender)) {
      sender.changeSlowedBy(1);
    }
  }

  void clear() {
    if (congested) {
      congested = false;
      session.linkDrained();
    }
    unsentBytes = 0;
    stalledNanos = 0;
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
  static boolean isWarningDue(long waitedNanos, long passedNanos) {
    long sinceFirst = waitedNanos - FIRST_WARNING_NANOS;
    return sinceFirst >= 0 && sinceFirst % WARNING_NANOS < passedNanos;
  }
}
