package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Asynchronous delivery is off already. */
public final class AsynchronousDeliveryAlreadyDisabled extends RTIexception {
  public AsynchronousDeliveryAlreadyDisabled(String message) {
    super(message);
  }

  public AsynchronousDeliveryAlreadyDisabled(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
