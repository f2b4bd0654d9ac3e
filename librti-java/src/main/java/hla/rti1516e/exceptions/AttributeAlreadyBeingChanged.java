package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A change of the attribute's transportation type is still pending. */
public final class AttributeAlreadyBeingChanged extends RTIexception {
  public AttributeAlreadyBeingChanged(String message) {
    super(message);
  }

  public AttributeAlreadyBeingChanged(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
