package tactus.librti.ambassador;

import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIinternalError;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ListFederationExecutionsRequest;
import tactus.core.wire.Reply;

/** A connection that joins nothing, and only asks an executive for its status. */
public final class StatusLink implements AutoCloseable {
  private static final byte[] REQUEST =
      CallRequest.newBuilder()
          .setListFederationExecutionsRequest(ListFederationExecutionsRequest.getDefaultInstance())
          .setWantedStatus(true)
          .build()
          .toByteArray();

  private final Connection connection;

  /**
   * Connects as a federate would, under the same TLS and password. An executive that falls silent
   * is given up within seconds, unless the settings say otherwise.
   */
  public StatusLink(String settings) throws ConnectionFailed, InvalidLocalSettingsDesignator {
    connection = Connection.open("resumeTimeout=10," + settings);
  }

  /** Returns the status as JSON. */
  public String fetch() throws RTIinternalError {
    String status;
    try {
      status =
          Reply.read(connection.session().call(out -> out.raw(REQUEST, 0, REQUEST.length)))
              .asText();
    } catch (ServiceException e) {
      throw new RTIinternalError(e.details(), e);
    }
    if (status.isEmpty()) {
      throw new RTIinternalError(
          "that executive gives no status: it is an older Tactus, or another maker's");
    }
    return status;
  }

  @Override
  public void close() {
    connection.session().close();
  }
}
