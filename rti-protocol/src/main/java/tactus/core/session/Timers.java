package tactus.core.session;

/**
 * How long an executive waits for its clients.
 *
 * @param closedNanos for librti, once its connection has closed. It comes back within a fraction of
 *     a second if it can, so after this its process is taken to be dead.
 * @param closedOtherNanos the same for any other client. Pitch's try only every five seconds.
 * @param silentNanos for a client that says nothing, or reads nothing while others wait for that.
 *     It may be in a debugger, or behind a network that is down.
 * @param firstMessageNanos for a new connection's first message, for a password, and for the next
 *     bytes of a large message
 */
public record Timers(
    long closedNanos, long closedOtherNanos, long silentNanos, long firstMessageNanos) {
  private static final long SECOND = 1_000_000_000;

  public static final Timers DEFAULT =
      new Timers(4 * SECOND, 15 * SECOND, 600 * SECOND, 10 * SECOND);
}
