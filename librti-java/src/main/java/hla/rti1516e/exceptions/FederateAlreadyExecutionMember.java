package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The ambassador has joined a federation execution already. */
public final class FederateAlreadyExecutionMember extends RTIexception {
  public FederateAlreadyExecutionMember(String message) {
    super(message);
  }

  public FederateAlreadyExecutionMember(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
