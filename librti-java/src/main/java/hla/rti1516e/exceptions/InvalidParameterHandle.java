package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no parameter. */
public final class InvalidParameterHandle extends RTIexception {
  public InvalidParameterHandle(String message) {
    super(message);
  }

  public InvalidParameterHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
