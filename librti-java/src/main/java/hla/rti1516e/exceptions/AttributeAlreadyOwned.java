package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate owns the attribute already. */
public final class AttributeAlreadyOwned extends RTIexception {
  public AttributeAlreadyOwned(String message) {
    super(message);
  }

  public AttributeAlreadyOwned(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
