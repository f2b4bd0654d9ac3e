package tactus.librti.ambassador;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ListFederationExecutionsRequest;

/** A connection that joins nothing, and only asks an executive for its status. */
public final class StatusLink implements AutoCloseable {
  private final TactusAmbassador rti = new TactusAmbassador();

  /**
   * Connects as a federate would, under the same TLS and password. An executive that falls silent
   * is given up within seconds, unless the settings say otherwise.
   */
  public StatusLink(String settings) throws ConnectionFailed, InvalidLocalSettingsDesignator {
    rti.connect(
        new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, "resumeTimeout=10," + settings);
  }

  /** Returns the status as JSON. */
  public String fetch() throws RTIinternalError {
    String status;
    try {
      status = ask();
    } catch (RTIexception e) {
      throw new RTIinternalError(String.valueOf(e.getMessage()), e);
    }
    if (status.isEmpty()) {
      throw new RTIinternalError(
          "that executive gives no status: it is an older Tactus, or another maker's");
    }
    return status;
  }

  /** The exception is declared here because {@link ApiExceptions} throws it undeclared. */
  private String ask() throws RTIexception {
    return rti.client()
        .callUnjoined(
            CallRequest.newBuilder()
                .setListFederationExecutionsRequest(ListFederationExecutionsRequest.newBuilder())
                .setWantedStatus(true))
        .asText();
  }

  @Override
  public void close() {
    rti.disconnect();
  }
}
