package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not been told to save. */
public final class SaveNotInitiated extends RTIexception {
  public SaveNotInitiated(String message) {
    super(message);
  }

  public SaveNotInitiated(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
