package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The result would lie before the initial time or after the final one. */
public final class IllegalTimeArithmetic extends RTIexception {
  public IllegalTimeArithmetic(String message) {
    super(message);
  }

  public IllegalTimeArithmetic(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
