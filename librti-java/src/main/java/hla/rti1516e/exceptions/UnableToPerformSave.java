package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate cannot save its state. */
public final class UnableToPerformSave extends RTIexception {
  public UnableToPerformSave(String message) {
    super(message);
  }

  public UnableToPerformSave(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
