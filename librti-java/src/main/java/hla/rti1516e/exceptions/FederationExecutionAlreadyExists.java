package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A federation execution of that name exists already. */
public final class FederationExecutionAlreadyExists extends RTIexception {
  public FederationExecutionAlreadyExists(String message) {
    super(message);
  }

  public FederationExecutionAlreadyExists(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
