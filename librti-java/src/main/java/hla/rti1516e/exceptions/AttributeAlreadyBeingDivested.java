package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is already divesting the attribute. */
public final class AttributeAlreadyBeingDivested extends RTIexception {
  public AttributeAlreadyBeingDivested(String message) {
    super(message);
  }

  public AttributeAlreadyBeingDivested(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
