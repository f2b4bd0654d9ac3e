package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The request to become time-regulating has not been answered yet. */
public final class RequestForTimeRegulationPending extends RTIexception {
  public RequestForTimeRegulationPending(String message) {
    super(message);
  }

  public RequestForTimeRegulationPending(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
