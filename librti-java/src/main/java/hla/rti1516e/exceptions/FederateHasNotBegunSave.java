package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not said that its save has begun. */
public final class FederateHasNotBegunSave extends RTIexception {
  public FederateHasNotBegunSave(String message) {
    super(message);
  }

  public FederateHasNotBegunSave(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
