package tactus.librti.client;

import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Callback;
import tactus.core.wire.DeliveryReader;

/** How a binding calls its federate. It is given one callback at a time. */
public interface CallbackHandler {
  /** Gives the federate a reflection, an interaction or a removal. */
  void onDelivery(DeliveryReader message, TimeKind times);

  /** Gives it any other callback. */
  void onCallback(Callback callback, TimeKind times);

  /**
   * Carries the exception by which the standard lets a federate tell the RTI of a failure. The
   * executive logs it, and the evoking thread is not told.
   */
  final class Declined extends RuntimeException {
    final Exception reason;

    public Declined(Exception reason) {
      super(reason);
      this.reason = reason;
    }
  }
}
