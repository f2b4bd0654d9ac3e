package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The time is of the wrong type, out of range, or earlier than the federate may send. */
public final class InvalidLogicalTime extends RTIexception {
  public InvalidLogicalTime(String message) {
    super(message);
  }

  public InvalidLogicalTime(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
