package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The service is not available while the federation is being saved. */
public final class SaveInProgress extends RTIexception {
  public SaveInProgress(String message) {
    super(message);
  }

  public SaveInProgress(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
