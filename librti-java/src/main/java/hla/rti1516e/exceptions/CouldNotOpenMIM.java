package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The management and initialization module could not be found or opened. */
public final class CouldNotOpenMIM extends RTIexception {
  public CouldNotOpenMIM(String message) {
    super(message);
  }

  public CouldNotOpenMIM(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
