package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate had not asked to become time-constrained. */
public final class NoRequestToEnableTimeConstrainedWasPending extends RTIexception {
  public NoRequestToEnableTimeConstrainedWasPending(String message) {
    super(message);
  }

  public NoRequestToEnableTimeConstrainedWasPending(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
