package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The lookahead is of the wrong type or out of range. */
public final class InvalidLookahead extends RTIexception {
  public InvalidLookahead(String message) {
    super(message);
  }

  public InvalidLookahead(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
