package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The RTI failed in a way that has no exception of its own. */
public class RTIinternalError extends RTIexception {
  public RTIinternalError(String message) {
    super(message);
  }

  public RTIinternalError(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
