package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not been told to restore. */
public final class RestoreNotRequested extends RTIexception {
  public RestoreNotRequested(String message) {
    super(message);
  }

  public RestoreNotRequested(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
