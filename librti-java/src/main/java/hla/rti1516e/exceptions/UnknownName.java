package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The name is not known. */
public final class UnknownName extends RTIexception {
  public UnknownName(String message) {
    super(message);
  }

  public UnknownName(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
