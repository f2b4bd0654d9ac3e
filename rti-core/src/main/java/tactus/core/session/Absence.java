package tactus.core.session;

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

  boolean hasBeenClosedFor(long nanos) {
    return closed && nowNanos - closedNanos >= nanos;
  }
}
