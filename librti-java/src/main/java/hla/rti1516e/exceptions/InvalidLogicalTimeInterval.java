package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The interval is of the wrong type or out of range. */
public final class InvalidLogicalTimeInterval extends RTIexception {
  public InvalidLogicalTimeInterval(String message) {
    super(message);
  }

  public InvalidLogicalTimeInterval(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
