package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** No order type has that name. */
public final class InvalidOrderName extends RTIexception {
  public InvalidOrderName(String message) {
    super(message);
  }

  public InvalidOrderName(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
