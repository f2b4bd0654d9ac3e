package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The value is not an order type. */
public final class InvalidOrderType extends RTIexception {
  public InvalidOrderType(String message) {
    super(message);
  }

  public InvalidOrderType(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
