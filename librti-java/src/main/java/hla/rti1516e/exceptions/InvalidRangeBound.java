package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The range is empty or reaches outside its dimension. */
public final class InvalidRangeBound extends RTIexception {
  public InvalidRangeBound(String message) {
    super(message);
  }

  public InvalidRangeBound(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
