package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is not time-constrained. */
public final class TimeConstrainedIsNotEnabled extends RTIexception {
  public TimeConstrainedIsNotEnabled(String message) {
    super(message);
  }

  public TimeConstrainedIsNotEnabled(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
