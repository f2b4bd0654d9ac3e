package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not publish the attribute. */
public final class AttributeNotPublished extends RTIexception {
  public AttributeNotPublished(String message) {
    super(message);
  }

  public AttributeNotPublished(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
