package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federation execution still has joined federates. */
public final class FederatesCurrentlyJoined extends RTIexception {
  public FederatesCurrentlyJoined(String message) {
    super(message);
  }

  public FederatesCurrentlyJoined(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
