package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The service is not available while the federation is being restored. */
public final class RestoreInProgress extends RTIexception {
  public RestoreInProgress(String message) {
    super(message);
  }

  public RestoreInProgress(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
