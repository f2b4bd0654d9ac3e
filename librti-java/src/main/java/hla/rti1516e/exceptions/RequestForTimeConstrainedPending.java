package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The request to become time-constrained has not been answered yet. */
public final class RequestForTimeConstrainedPending extends RTIexception {
  public RequestForTimeConstrainedPending(String message) {
    super(message);
  }

  public RequestForTimeConstrainedPending(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
