package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate failed while handling a callback. */
public final class FederateInternalError extends RTIexception {
  public FederateInternalError(String message) {
    super(message);
  }

  public FederateInternalError(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
