package tactus.core.session;

import org.jspecify.annotations.Nullable;
import tactus.core.status.Words;

/** Times a client's absence, by the ticks that its session gets. */
final class Absence {
  private boolean heard = true;
  private boolean closed;
  private boolean closedSinceTick;
  private boolean ticked;
  private long nowNanos;
  private long firstNanos;
  private long heardNanos;
  private long closedNanos;

  void onHeard() {
    heard = true;
  }

  void onClosed() {
    closed = true;
    closedSinceTick = true;
  }

  void onResumed() {
    closed = false;
    heard = true;
  }

  /** If the host is not {@code listening}, silence means nothing. */
  void tick(long now, boolean listening) {
    nowNanos = now;
    firstNanos = ticked ? firstNanos : now;
    heardNanos = heard || !listening ? now : heardNanos;
    closedNanos = closedSinceTick ? now : closedNanos;
    ticked = true;
    heard = false;
    closedSinceTick = false;
  }

  long ageNanos() {
    return nowNanos - firstNanos;
  }

  long silentNanos() {
    return nowNanos - heardNanos;
  }

  /**
   * Says how the connection is absent, or returns null if it has been silent for no longer than
   * usual.
   */
  @Nullable String describe(long usualSilenceNanos) {
    if (closed) {
      return "has been closed for " + Words.seconds(closedSinceTick ? 0 : nowNanos - closedNanos);
    }
    return silentNanos() > usualSilenceNanos
        ? "has been silent for " + Words.seconds(silentNanos()) + ": is its process paused?"
        : null;
  }

  boolean hasBeenClosedFor(long nanos) {
    return closed && nowNanos - closedNanos >= nanos;
  }
}
