package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The ambassador is connected already. */
public final class AlreadyConnected extends RTIexception {
  public AlreadyConnected(String message) {
    super(message);
  }

  public AlreadyConnected(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
