package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no message of this federate. */
public final class InvalidMessageRetractionHandle extends RTIexception {
  public InvalidMessageRetractionHandle(String message) {
    super(message);
  }

  public InvalidMessageRetractionHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
