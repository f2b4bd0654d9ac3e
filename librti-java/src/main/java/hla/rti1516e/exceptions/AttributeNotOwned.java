package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not own the attribute. */
public final class AttributeNotOwned extends RTIexception {
  public AttributeNotOwned(String message) {
    super(message);
  }

  public AttributeNotOwned(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
