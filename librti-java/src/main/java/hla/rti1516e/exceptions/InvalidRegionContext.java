package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The region has a dimension that the attribute or interaction class lacks. */
public final class InvalidRegionContext extends RTIexception {
  public InvalidRegionContext(String message) {
    super(message);
  }

  public InvalidRegionContext(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
