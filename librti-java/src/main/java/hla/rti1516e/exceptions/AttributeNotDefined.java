package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object class has no such attribute. */
public final class AttributeNotDefined extends RTIexception {
  public AttributeNotDefined(String message) {
    super(message);
  }

  public AttributeNotDefined(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
