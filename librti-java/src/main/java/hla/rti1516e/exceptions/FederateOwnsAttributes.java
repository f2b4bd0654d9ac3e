package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate owns attributes that its resign action does not dispose of. */
public final class FederateOwnsAttributes extends RTIexception {
  public FederateOwnsAttributes(String message) {
    super(message);
  }

  public FederateOwnsAttributes(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
