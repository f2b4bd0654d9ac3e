package tactus.librti.ambassador;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import tactus.core.wire.Callback;

/**
 * What the executive said beside the latest grant, for as long as it is news.
 *
 * <p>A grant may lie unread for any time while its federate is busy, and the federation moves on.
 * So the news lasts only until the federate has spent a moment outside librti's waits, counted from
 * its request.
 */
final class Outlook {
  private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  /** Waits may also be long because the federation is slow, and not because it is far. */
  private static final long LONGEST_TRIP_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  private long waitedAtRequestNanos;
  private long roundTripNanos = LONGEST_TRIP_NANOS;
  private long busyAtRequestNanos;
  private long expiryNanos;
  private boolean mayHoldSends;
  private long galt = Callback.Grant.UNTOLD;
  private long lits = Callback.Grant.UNTOLD;

  private final LongSupplier nowNanos;
  private final LongSupplier waitedNanos;

  /** Takes the time of the call in hand, and the time spent in librti's waits so far. */
  Outlook(LongSupplier nowNanos, LongSupplier waitedNanos) {
    this.nowNanos = nowNanos;
    this.waitedNanos = waitedNanos;
  }

  void onRequest() {
    forget();
    waitedAtRequestNanos = waitedNanos.getAsLong();
    busyAtRequestNanos = nowNanos.getAsLong() - waitedAtRequestNanos;
  }

  void onGrant(Callback.Grant grant) {
    expiryNanos = busyAtRequestNanos + waitedNanos.getAsLong() + FRESH_NANOS;
    roundTripNanos = Math.min(roundTripNanos, waitedNanos.getAsLong() - waitedAtRequestNanos);
    mayHoldSends = grant.mayHoldSends();
    galt = grant.galt();
    lits = grant.lits();
  }

  void forget() {
    mayHoldSends = false;
    forgetBounds();
  }

  /** After a send, a query must reach the executive: federates use it to know that the send has. */
  void forgetBounds() {
    galt = Callback.Grant.UNTOLD;
    lits = Callback.Grant.UNTOLD;
  }

  boolean mayHoldSends() {
    return mayHoldSends && nowNanos.getAsLong() - expiryNanos < 0;
  }

  /** Answers once, so that a federate that polls sees the bound move. */
  long takeGalt() {
    long told = galt;
    galt = Callback.Grant.UNTOLD;
    return areBoundsFresh() ? told : galt;
  }

  long takeLits() {
    long told = lits;
    lits = Callback.Grant.UNTOLD;
    return areBoundsFresh() ? told : lits;
  }

  /** The executive's own answer would be half a round trip old, so far from it they last longer. */
  private boolean areBoundsFresh() {
    return nowNanos.getAsLong() - expiryNanos < roundTripNanos / 2;
  }
}
