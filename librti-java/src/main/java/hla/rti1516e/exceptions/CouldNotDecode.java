package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The bytes are no encoding of the handle, time or interval. */
public final class CouldNotDecode extends RTIexception {
  public CouldNotDecode(String message) {
    super(message);
  }

  public CouldNotDecode(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
