package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate must resign first. */
public final class FederateIsExecutionMember extends RTIexception {
  public FederateIsExecutionMember(String message) {
    super(message);
  }

  public FederateIsExecutionMember(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
