package tactus.librti.engine;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

/** Measures how long the executive has been silent, and says when a heartbeat is due. */
final class SilenceTimer {
  private static final long LONGEST_PERIOD_NANOS = MILLISECONDS.toNanos(500);

  /** A longer gap is this process's own pause, as in a debugger, and not the executive's. */
  private static final long LONGEST_COUNTED_NANOS = SECONDS.toNanos(1);

  private final long suspectNanos;

  /** A silent executive is asked for a sign of life this often, so twice before it is suspect. */
  private final long probeNanos;

  private final long periodNanos;
  private long lastTickNanos;
  private boolean heardSinceTick;
  private long silentNanos;
  private long sinceHeartbeatNanos;

  SilenceTimer(long suspectNanos, long nowNanos) {
    this.suspectNanos = suspectNanos;
    probeNanos = suspectNanos / 3;
    periodNanos = Math.min(probeNanos / 4, LONGEST_PERIOD_NANOS);
    lastTickNanos = nowNanos;
  }

  void onHeard() {
    heardSinceTick = true;
    silentNanos = 0;
  }

  long dueNanos() {
    return lastTickNanos + periodNanos;
  }

  /** Counts the time since the last tick, and returns whether to send a heartbeat. */
  boolean onTick(long nowNanos, long heartbeatNanos) {
    long elapsed = Math.min(nowNanos - lastTickNanos, LONGEST_COUNTED_NANOS);
    long probesBefore = silentNanos / probeNanos;
    lastTickNanos = nowNanos;
    silentNanos += heardSinceTick ? 0 : elapsed;
    heardSinceTick = false;
    sinceHeartbeatNanos += elapsed;
    if (sinceHeartbeatNanos < heartbeatNanos && silentNanos / probeNanos == probesBefore) {
      return false;
    }
    sinceHeartbeatNanos = 0;
    return true;
  }

  long silentNanos() {
    return silentNanos;
  }

  /** Returns whether the link may be dead without either end having been told. */
  boolean isSuspect() {
    return silentNanos >= suspectNanos;
  }
}
