package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The service may not be called from inside a callback. */
public final class CallNotAllowedFromWithinCallback extends RTIexception {
  public CallNotAllowedFromWithinCallback(String message) {
    super(message);
  }

  public CallNotAllowedFromWithinCallback(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
