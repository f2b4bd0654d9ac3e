package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The time lies in the past. */
public final class LogicalTimeAlreadyPassed extends RTIexception {
  public LogicalTimeAlreadyPassed(String message) {
    super(message);
  }

  public LogicalTimeAlreadyPassed(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
