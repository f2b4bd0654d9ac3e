package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** No federation execution has that name. */
public final class FederationExecutionDoesNotExist extends RTIexception {
  public FederationExecutionDoesNotExist(String message) {
    super(message);
  }

  public FederationExecutionDoesNotExist(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
