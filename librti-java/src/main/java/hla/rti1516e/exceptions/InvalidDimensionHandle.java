package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle names no dimension. */
public final class InvalidDimensionHandle extends RTIexception {
  public InvalidDimensionHandle(String message) {
    super(message);
  }

  public InvalidDimensionHandle(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
