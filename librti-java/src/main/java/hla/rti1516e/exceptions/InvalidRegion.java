package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no region, or one that is not fit for use. */
public final class InvalidRegion extends RTIexception {
  public InvalidRegion(String message) {
    super(message);
  }

  public InvalidRegion(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
