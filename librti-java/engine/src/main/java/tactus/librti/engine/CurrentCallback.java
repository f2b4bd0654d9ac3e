package tactus.librti.engine;

import org.jspecify.annotations.Nullable;
import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.WireReader;

/**
 * The callback that a federate is being given. One object is filled again for each, so a stream of
 * messages makes no garbage.
 */
public final class CurrentCallback {
  private final DeliveryReader delivery = new DeliveryReader();
  private final Runnable reading = this::read;
  private WireReader unread = new WireReader(new byte[0]);
  private int sequenceNumber;
  private @Nullable Callback other;
  private TimeKind timeKind = TimeKind.FLOAT64;
  private boolean needsResponse;

  /** Returns the number that the executive gave it. */
  public int sequenceNumber() {
    return sequenceNumber;
  }

  /** Returns the callback, or null if it is a {@link #delivery}. */
  public @Nullable Callback other() {
    return other;
  }

  /** Returns the reflection, interaction or removal, unless it is some {@link #other} callback. */
  public DeliveryReader delivery() {
    return delivery;
  }

  /** Returns the callback as a value, whichever it is. */
  public Callback toCallback() {
    return other != null ? other : delivery.toDelivery();
  }

  /** Returns the kind of its times. The federate may resign while the callback runs. */
  public TimeKind timeKind() {
    return timeKind;
  }

  /** If false, the host may leave out {@link ClientEngine#onCallbackReturned}. */
  public boolean isReturnAwaited() {
    return needsResponse || isRemoval();
  }

  boolean isRemoval() {
    return other == null && delivery.kind() == Delivery.Kind.REMOVAL;
  }

  boolean needsResponse() {
    return needsResponse;
  }

  void setContext(TimeKind kind, boolean responseIsNeeded) {
    // Written only when it changes, as storing a reference costs the collector work.
    if (timeKind != kind) {
      timeKind = kind;
    }
    needsResponse = responseIsNeeded;
  }

  void readDelivery(int number, WireReader encoded) {
    sequenceNumber = number;
    other = null;
    unread = encoded;
    OutOfLine.run(reading);
  }

  private void read() {
    delivery.read(unread);
  }

  void set(int number, Callback callback) {
    sequenceNumber = number;
    other = callback;
    if (callback instanceof Delivery message) {
      delivery.adopt(message);
      other = null;
    }
  }
}
