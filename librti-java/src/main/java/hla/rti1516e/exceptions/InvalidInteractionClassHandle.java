package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no interaction class. */
public final class InvalidInteractionClassHandle extends RTIexception {
  public InvalidInteractionClassHandle(String message) {
    super(message);
  }

  public InvalidInteractionClassHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
