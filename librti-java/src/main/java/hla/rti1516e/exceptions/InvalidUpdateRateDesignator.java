package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object model has no update rate of that name. */
public final class InvalidUpdateRateDesignator extends RTIexception {
  public InvalidUpdateRateDesignator(String message) {
    super(message);
  }

  public InvalidUpdateRateDesignator(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
