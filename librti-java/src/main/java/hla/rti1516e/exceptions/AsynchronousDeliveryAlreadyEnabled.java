package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Asynchronous delivery is on already. */
public final class AsynchronousDeliveryAlreadyEnabled extends RTIexception {
  public AsynchronousDeliveryAlreadyEnabled(String message) {
    super(message);
  }

  public AsynchronousDeliveryAlreadyEnabled(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
