package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no object class. */
public final class InvalidObjectClassHandle extends RTIexception {
  public InvalidObjectClassHandle(String message) {
    super(message);
  }

  public InvalidObjectClassHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
