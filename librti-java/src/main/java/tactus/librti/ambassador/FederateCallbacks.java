package tactus.librti.ambassador;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Callback;
import tactus.core.wire.DeliveryReader;
import tactus.librti.callback.Callbacks;
import tactus.librti.client.CallbackHandler;
import tactus.librti.value.TimeCodec;

/** Gives callbacks to a {@link FederateAmbassador}. */
final class FederateCallbacks implements CallbackHandler {
  private final Callbacks callbacks;

  FederateCallbacks(FederateAmbassador federate) {
    callbacks = new Callbacks(federate);
  }

  @Override
  public void onDelivery(DeliveryReader message, TimeKind times) {
    try {
      callbacks.invoke(message, TimeCodec.of(times));
    } catch (FederateInternalError e) {
      throw new Declined(e);
    }
  }

  @Override
  public void onCallback(Callback callback, TimeKind times) {
    try {
      callbacks.invoke(callback, TimeCodec.of(times));
    } catch (FederateInternalError e) {
      throw new Declined(e);
    }
  }
}
