package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federation is not being saved. */
public final class SaveNotInProgress extends RTIexception {
  public SaveNotInProgress(String message) {
    super(message);
  }

  public SaveNotInProgress(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
