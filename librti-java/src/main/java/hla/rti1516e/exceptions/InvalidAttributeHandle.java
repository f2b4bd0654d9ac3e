package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no attribute. */
public final class InvalidAttributeHandle extends RTIexception {
  public InvalidAttributeHandle(String message) {
    super(message);
  }

  public InvalidAttributeHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
