package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** No joined federate has that handle. */
public final class FederateHandleNotKnown extends RTIexception {
  public FederateHandleNotKnown(String message) {
    super(message);
  }

  public FederateHandleNotKnown(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
