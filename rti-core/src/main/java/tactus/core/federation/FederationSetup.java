package tactus.core.federation;

import org.jspecify.annotations.Nullable;
import tactus.core.fom.Fdd;
import tactus.core.logicaltime.TimeKind;

/**
 * All that a federation starts from. With its inputs, this decides every result.
 *
 * @param createdNanos when it was created, by the clock of its inputs
 * @param queueLimitBytes how much may wait for one federate's time before its senders are slowed
 * @param overdueNanos how long a wait may stand still before the log explains it
 * @param multicast null unless best-effort messages may be multicast
 * @param multicastToken a random number, by which it tells its datagrams from other federations'
 */
public record FederationSetup(
    String name,
    TimeKind timeKind,
    Fdd fdd,
    long createdNanos,
    long queueLimitBytes,
    long overdueNanos,
    @Nullable MulticastGroups multicast,
    long multicastToken) {
  /** A queue limit that is never reached, and may still be doubled. */
  public static final long NO_QUEUE_LIMIT = Long.MAX_VALUE / 4;

  /** Returns the setup of a federation that is created at time 0, with no limit or multicast. */
  public static FederationSetup unlimited(String name, TimeKind timeKind, Fdd fdd) {
    return new FederationSetup(name, timeKind, fdd, 0, NO_QUEUE_LIMIT, Long.MAX_VALUE, null, 0);
  }
}
