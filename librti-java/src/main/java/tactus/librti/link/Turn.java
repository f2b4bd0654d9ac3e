package tactus.librti.link;

import org.jspecify.annotations.Nullable;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.Send;
import tactus.core.wire.WireReader;

/** The callback whose turn it is. One serves for all of a federate's callbacks, one at a time. */
public final class Turn {
  private final DeliveryReader delivery = new DeliveryReader();
  private WireReader request = new WireReader(Send.NO_TAG);
  private final Runnable reading = this::readDelivery;
  private int sequenceNumber;
  private @Nullable Callback other;

  /** Returns the number that its response must quote. */
  public int sequenceNumber() {
    return sequenceNumber;
  }

  /** Returns the callback, or null if it is a {@link #delivery}. */
  public @Nullable Callback other() {
    return other;
  }

  public DeliveryReader delivery() {
    return delivery;
  }

  /** Reads a delivery. */
  void read(int number, WireReader encoded) {
    sequenceNumber = number;
    other = null;
    this.request = encoded;
    OutOfLine.run(reading);
  }

  private void readDelivery() {
    delivery.read(request);
  }

  void set(int number, Callback callback) {
    sequenceNumber = number;
    other = callback;
    if (callback instanceof Delivery message) {
      delivery.adopt(message);
      other = null;
    }
  }

  Arrival toArrival() {
    return new Arrival(sequenceNumber, other != null ? other : delivery.toDelivery());
  }
}
