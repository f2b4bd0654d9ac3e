package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate cannot use the logical time that it was given. */
public final class FederateUnableToUseTime extends RTIexception {
  public FederateUnableToUseTime(String message) {
    super(message);
  }

  public FederateUnableToUseTime(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
