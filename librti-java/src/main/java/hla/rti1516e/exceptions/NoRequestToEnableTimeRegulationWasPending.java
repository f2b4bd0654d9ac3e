package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate had not asked to become time-regulating. */
public final class NoRequestToEnableTimeRegulationWasPending extends RTIexception {
  public NoRequestToEnableTimeRegulationWasPending(String message) {
    super(message);
  }

  public NoRequestToEnableTimeRegulationWasPending(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
