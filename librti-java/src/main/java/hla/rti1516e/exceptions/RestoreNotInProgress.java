package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federation is not being restored. */
public final class RestoreNotInProgress extends RTIexception {
  public RestoreNotInProgress(String message) {
    super(message);
  }

  public RestoreNotInProgress(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
