package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** No transportation type has that name. */
public final class InvalidTransportationName extends RTIexception {
  public InvalidTransportationName(String message) {
    super(message);
  }

  public InvalidTransportationName(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
