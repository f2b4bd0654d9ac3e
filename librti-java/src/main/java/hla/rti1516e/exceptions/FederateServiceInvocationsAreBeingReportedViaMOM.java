package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A federate whose service calls are being reported may not subscribe to those reports. */
public final class FederateServiceInvocationsAreBeingReportedViaMOM extends RTIexception {
  public FederateServiceInvocationsAreBeingReportedViaMOM(String message) {
    super(message);
  }

  public FederateServiceInvocationsAreBeingReportedViaMOM(
      String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
