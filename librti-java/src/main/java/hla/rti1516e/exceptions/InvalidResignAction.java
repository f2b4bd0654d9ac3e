package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The value is not a resign action. */
public final class InvalidResignAction extends RTIexception {
  public InvalidResignAction(String message) {
    super(message);
  }

  public InvalidResignAction(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
