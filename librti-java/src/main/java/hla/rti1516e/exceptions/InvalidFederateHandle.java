package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no federate. */
public final class InvalidFederateHandle extends RTIexception {
  public InvalidFederateHandle(String message) {
    super(message);
  }

  public InvalidFederateHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
