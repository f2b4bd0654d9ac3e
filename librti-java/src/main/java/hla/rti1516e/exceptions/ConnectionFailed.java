package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The RTI could not be reached, or refused the connection. */
public final class ConnectionFailed extends RTIexception {
  public ConnectionFailed(String message) {
    super(message);
  }

  public ConnectionFailed(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
