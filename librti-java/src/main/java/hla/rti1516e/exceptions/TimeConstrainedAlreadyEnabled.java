package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is time-constrained already. */
public final class TimeConstrainedAlreadyEnabled extends RTIexception {
  public TimeConstrainedAlreadyEnabled(String message) {
    super(message);
  }

  public TimeConstrainedAlreadyEnabled(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
