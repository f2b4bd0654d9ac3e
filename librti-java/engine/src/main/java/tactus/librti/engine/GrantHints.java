package tactus.librti.engine;

import java.util.concurrent.TimeUnit;
import tactus.core.wire.Callback;

/**
 * What the executive sent along with the latest grant: GALT, LITS, and whether sends may be held.
 *
 * <p>A grant may lie unread for any time while its federate is busy, and the federation moves on.
 * So the hints expire once the federate has spent a moment outside librti's waits, counted from its
 * request.
 */
final class GrantHints {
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

  /** All the time that the federate has spent waiting for the executive. */
  private long waitedNanos;

  void onWaited(long nanos) {
    waitedNanos += nanos;
  }

  void onRequest(long nowNanos) {
    forget();
    waitedAtRequestNanos = waitedNanos;
    busyAtRequestNanos = nowNanos - waitedAtRequestNanos;
  }

  void onGrant(Callback.Grant grant) {
    expiryNanos = busyAtRequestNanos + waitedNanos + FRESH_NANOS;
    roundTripNanos = Math.min(roundTripNanos, waitedNanos - waitedAtRequestNanos);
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

  boolean mayHoldSends(long nowNanos) {
    return mayHoldSends && nowNanos - expiryNanos < 0;
  }

  /** Answers once, so that a federate that polls sees the bound move. */
  long takeGalt(long nowNanos) {
    long told = galt;
    galt = Callback.Grant.UNTOLD;
    return areBoundsFresh(nowNanos) ? told : galt;
  }

  long takeLits(long nowNanos) {
    long told = lits;
    lits = Callback.Grant.UNTOLD;
    return areBoundsFresh(nowNanos) ? told : lits;
  }

  /** The executive's own answer would be half a round trip old, so far from it they last longer. */
  private boolean areBoundsFresh(long nowNanos) {
    return nowNanos - expiryNanos < roundTripNanos / 2;
  }
}
