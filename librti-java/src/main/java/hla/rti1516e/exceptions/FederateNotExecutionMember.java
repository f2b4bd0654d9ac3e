package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The ambassador has not joined a federation execution. */
public final class FederateNotExecutionMember extends RTIexception {
  public FederateNotExecutionMember(String message) {
    super(message);
  }

  public FederateNotExecutionMember(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
