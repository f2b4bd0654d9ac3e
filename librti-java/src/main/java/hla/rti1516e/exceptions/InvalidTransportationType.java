package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no transportation type. */
public final class InvalidTransportationType extends RTIexception {
  public InvalidTransportationType(String message) {
    super(message);
  }

  public InvalidTransportationType(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
