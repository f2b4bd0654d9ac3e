package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not asked to divest the attribute. */
public final class AttributeDivestitureWasNotRequested extends RTIexception {
  public AttributeDivestitureWasNotRequested(String message) {
    super(message);
  }

  public AttributeDivestitureWasNotRequested(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
