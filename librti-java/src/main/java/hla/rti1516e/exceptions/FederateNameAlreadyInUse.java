package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Another joined federate has that name. */
public final class FederateNameAlreadyInUse extends RTIexception {
  public FederateNameAlreadyInUse(String message) {
    super(message);
  }

  public FederateNameAlreadyInUse(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
