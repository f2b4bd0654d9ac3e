package tactus.exec.access;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * How long each address must wait for its next attempt at a password. Each failure doubles that.
 */
final class GuessDelays {
  static final long FIRST_NANOS = 250_000_000;
  static final long MOST_NANOS = 16 * FIRST_NANOS;

  private static final long FORGIVEN_NANOS = TimeUnit.MINUTES.toNanos(10);
  private static final int MOST_ADDRESSES = 10_000;

  private record Penalty(long untilNanos, long lengthNanos) {}

  private final Map<InetAddress, Penalty> penalties = new LinkedHashMap<>();

  long waitNanos(InetAddress address, long nowNanos) {
    Penalty penalty = penalties.get(address);
    return penalty == null ? 0 : Math.max(0, penalty.untilNanos() - nowNanos);
  }

  /**
   * Returns the new wait. A success does not reset it, or a client that has one password could
   * guess others at full speed.
   */
  long onFailure(InetAddress address, long nowNanos) {
    Penalty last = penalties.remove(address);
    boolean fresh = last == null || nowNanos - last.untilNanos() > FORGIVEN_NANOS;
    long length =
        fresh ? FIRST_NANOS : Math.min(MOST_NANOS, 2 * requireNonNull(last).lengthNanos());
    penalties.put(address, new Penalty(nowNanos + length, length));
    if (penalties.size() > MOST_ADDRESSES) {
      penalties.remove(penalties.keySet().iterator().next());
    }
    return length;
  }
}
