package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is still trying to acquire attributes. */
public final class OwnershipAcquisitionPending extends RTIexception {
  public OwnershipAcquisitionPending(String message) {
    super(message);
  }

  public OwnershipAcquisitionPending(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
