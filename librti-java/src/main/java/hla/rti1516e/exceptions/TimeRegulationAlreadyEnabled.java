package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is time-regulating already. */
public final class TimeRegulationAlreadyEnabled extends RTIexception {
  public TimeRegulationAlreadyEnabled(String message) {
    super(message);
  }

  public TimeRegulationAlreadyEnabled(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
