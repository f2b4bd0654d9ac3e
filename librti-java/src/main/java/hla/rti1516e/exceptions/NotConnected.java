package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The ambassador is not connected to the RTI. */
public final class NotConnected extends RTIexception {
  public NotConnected(String message) {
    super(message);
  }

  public NotConnected(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
