package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The time or interval does not fit the buffer. */
public final class CouldNotEncode extends RTIexception {
  public CouldNotEncode(String message) {
    super(message);
  }

  public CouldNotEncode(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
