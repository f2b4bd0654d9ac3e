package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** No federate is waiting to acquire the attributes. */
public final class NoAcquisitionPending extends RTIexception {
  public NoAcquisitionPending(String message) {
    super(message);
  }

  public NoAcquisitionPending(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
