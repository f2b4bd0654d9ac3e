package tactus.librti.ambassador;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import org.jspecify.annotations.Nullable;
import tactus.librti.client.CallbackMode;
import tactus.librti.link.InvalidSettingsException;

/** Connecting (4.2 and 4.3) and evoking (10.41 to 10.44). */
interface ConnectionBinding extends Binding {
  @Override
  default void connect(FederateAmbassador federate, CallbackModel model)
      throws InvalidLocalSettingsDesignator {
    connect(federate, model, "");
  }

  @Override
  default void connect(
      @Nullable FederateAmbassador federate, @Nullable CallbackModel model, String settings)
      throws InvalidLocalSettingsDesignator {
    try {
      client()
          .connect(
              federate == null ? null : new FederateCallbacks(federate),
              model == null ? null : modeOf(model),
              settings);
    } catch (InvalidSettingsException e) {
      throw new InvalidLocalSettingsDesignator(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  default void disconnect() {
    client().disconnect();
  }

  @Override
  default boolean evokeCallback(double minimumSeconds) {
    return client().evokeCallback(minimumSeconds);
  }

  @Override
  default boolean evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds) {
    return client().evokeMultipleCallbacks(minimumSeconds, maximumSeconds);
  }

  @Override
  default void enableCallbacks() {
    client().setCallbacksEnabled(true);
  }

  @Override
  default void disableCallbacks() {
    client().setCallbacksEnabled(false);
  }

  private static CallbackMode modeOf(CallbackModel model) {
    return model == CallbackModel.HLA_IMMEDIATE ? CallbackMode.IMMEDIATE : CallbackMode.EVOKED;
  }
}
