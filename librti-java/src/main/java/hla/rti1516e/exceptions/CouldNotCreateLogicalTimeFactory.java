package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The time representation of that name is not available. */
public final class CouldNotCreateLogicalTimeFactory extends RTIexception {
  public CouldNotCreateLogicalTimeFactory(String message) {
    super(message);
  }

  public CouldNotCreateLogicalTimeFactory(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
