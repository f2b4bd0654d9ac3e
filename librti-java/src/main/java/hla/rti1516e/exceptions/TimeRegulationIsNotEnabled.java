package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is not time-regulating. */
public final class TimeRegulationIsNotEnabled extends RTIexception {
  public TimeRegulationIsNotEnabled(String message) {
    super(message);
  }

  public TimeRegulationIsNotEnabled(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
