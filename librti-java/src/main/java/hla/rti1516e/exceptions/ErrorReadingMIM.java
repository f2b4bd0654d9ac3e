package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The management and initialization module is malformed. */
public final class ErrorReadingMIM extends RTIexception {
  public ErrorReadingMIM(String message) {
    super(message);
  }

  public ErrorReadingMIM(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
