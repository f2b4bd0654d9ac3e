package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is already acquiring the attribute. */
public final class AttributeAlreadyBeingAcquired extends RTIexception {
  public AttributeAlreadyBeingAcquired(String message) {
    super(message);
  }

  public AttributeAlreadyBeingAcquired(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
