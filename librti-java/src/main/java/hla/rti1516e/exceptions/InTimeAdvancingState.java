package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is still waiting for a time advance grant. */
public final class InTimeAdvancingState extends RTIexception {
  public InTimeAdvancingState(String message) {
    super(message);
  }

  public InTimeAdvancingState(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
